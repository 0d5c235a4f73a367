/** Karapetyan and Gutin's adaptations of the Lin-Kernighan heuristic. Internal. */
@NullMarked
package io.drover.gtsp.papers.lk;

import org.jspecify.annotations.NullMarked;

/** Gutin and Karapetyan's memetic algorithm for the GTSP. Internal. */
@NullMarked
package io.drover.gtsp.papers.gk;

import org.jspecify.annotations.NullMarked;

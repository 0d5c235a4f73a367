/** Emami Taba's heuristics for the TSP on a subset of the edges. Internal. */
@NullMarked
package io.drover.gtsp.papers.sparse;

import org.jspecify.annotations.NullMarked;

/**
 * Routes as people have them: open paths, depots, forbidden arcs and overlapping clusters, each turned into a closed
 * tour over disjoint clusters for the solver, and its answer turned back.
 */
@NullMarked
package io.drover.gtsp.route;

import org.jspecify.annotations.NullMarked;

/** The generalised travelling salesman problem: instances, cost models, tours and the solver's entry point. */
@NullMarked
package io.drover.gtsp;

import org.jspecify.annotations.NullMarked;

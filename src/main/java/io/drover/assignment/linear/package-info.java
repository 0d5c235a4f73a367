/** Exact solvers for the two-dimensional assignment problem. */
@NullMarked
package io.drover.assignment.linear;

import org.jspecify.annotations.NullMarked;

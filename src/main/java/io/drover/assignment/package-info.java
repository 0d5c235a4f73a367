/**
 * The multidimensional assignment problem: choose disjoint tuples, of one item per dimension, with the best total
 * weight. This package is the API; its sub-packages are internal and may change.
 */
@NullMarked
package io.drover.assignment;

import org.jspecify.annotations.NullMarked;

/**
 * Explicit lists of tuples as set-partitioning problems: their solutions, their Lagrangian bound and their exact
 * search.
 */
@NullMarked
package io.drover.assignment.table;

import org.jspecify.annotations.NullMarked;

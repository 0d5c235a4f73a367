/** Local search on a permutation per dimension, after Karapetyan and Gutin. */
@NullMarked
package io.drover.assignment.local;

import org.jspecify.annotations.NullMarked;

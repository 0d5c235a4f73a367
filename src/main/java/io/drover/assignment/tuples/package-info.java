/**
 * The search among tuples of low reduced cost: finding them, and putting beams and the exact search to work on them.
 */
@NullMarked
package io.drover.assignment.tuples;

import org.jspecify.annotations.NullMarked;

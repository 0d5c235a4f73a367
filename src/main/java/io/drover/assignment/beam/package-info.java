/** Beam search over tuples, guided by entropy-regularised relaxations that are solved sixteen at a time. */
@NullMarked
package io.drover.assignment.beam;

import org.jspecify.annotations.NullMarked;

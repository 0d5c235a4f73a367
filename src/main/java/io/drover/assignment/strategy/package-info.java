/** Which methods solve which kind of problem, and how they share the work. */
@NullMarked
package io.drover.assignment.strategy;

import org.jspecify.annotations.NullMarked;

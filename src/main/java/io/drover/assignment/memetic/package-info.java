/** The memetic algorithm of Karapetyan and Gutin, with its population sized from the work that it may do. */
@NullMarked
package io.drover.assignment.memetic;

import org.jspecify.annotations.NullMarked;

/** Fetches problems that are given by reference, from the places that the operator allows. */
@NullMarked
package io.drover.worker.reference;

import org.jspecify.annotations.NullMarked;

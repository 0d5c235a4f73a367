/** Proofs: the dynamic program for small instances and the test of connectivity. Internal. */
@NullMarked
package io.drover.gtsp.exact;

import org.jspecify.annotations.NullMarked;

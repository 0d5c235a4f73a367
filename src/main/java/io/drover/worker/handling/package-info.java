/** Takes one delivery from its bytes to a published result, whichever intake it came by. */
@NullMarked
package io.drover.worker.handling;

import org.jspecify.annotations.NullMarked;

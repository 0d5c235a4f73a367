/** Local search and perturbation of one tour, a file for each move. Internal. */
@NullMarked
package io.drover.gtsp.local;

import org.jspecify.annotations.NullMarked;

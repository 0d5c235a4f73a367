/** Removal of vertices and arcs that some optimal tour does without. Internal. */
@NullMarked
package io.drover.gtsp.reduction;

import org.jspecify.annotations.NullMarked;

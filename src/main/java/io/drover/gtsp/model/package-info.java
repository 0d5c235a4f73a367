/** The instance as the search sees it: contiguous clusters, candidate lists and the choice of vertices. Internal. */
@NullMarked
package io.drover.gtsp.model;

import org.jspecify.annotations.NullMarked;

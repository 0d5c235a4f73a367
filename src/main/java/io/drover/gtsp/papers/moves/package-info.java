/** The neighbourhoods of the thesis's chapter 3, and the adaptations that price their moves. Internal. */
@NullMarked
package io.drover.gtsp.papers.moves;

import org.jspecify.annotations.NullMarked;

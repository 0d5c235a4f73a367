/** The published GTSP algorithms, and the reduction that may go before any algorithm. Internal. */
@NullMarked
package io.drover.gtsp.papers;

import org.jspecify.annotations.NullMarked;

/** The innermost (min,+) loops, in scalar and vector form. Internal. */
@NullMarked
package io.drover.gtsp.kernel;

import org.jspecify.annotations.NullMarked;

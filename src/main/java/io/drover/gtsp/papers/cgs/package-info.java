/** Pop and Iordache's consultant-guided search for the GTSP. Internal. */
@NullMarked
package io.drover.gtsp.papers.cgs;

import org.jspecify.annotations.NullMarked;

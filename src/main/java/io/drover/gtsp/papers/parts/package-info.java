/** What the published algorithms share: the table of costs, cluster optimisation, a working tour. Internal. */
@NullMarked
package io.drover.gtsp.papers.parts;

import org.jspecify.annotations.NullMarked;

/** A GTSP request as a task: its validation, its costs, and its solutions checked and written out. */
@NullMarked
package io.drover.job.routing;

import org.jspecify.annotations.NullMarked;

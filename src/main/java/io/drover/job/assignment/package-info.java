/** Binds an assignment request to its solver: validation, warm starts, and the check of every solution. */
@NullMarked
package io.drover.job.assignment;

import org.jspecify.annotations.NullMarked;

/** The commands that solve, submit, watch and cancel jobs. */
@NullMarked
package io.drover.cli.jobs;

import org.jspecify.annotations.NullMarked;

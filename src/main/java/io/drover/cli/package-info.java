/** The command line: its entry point, and what the commands share. */
@NullMarked
package io.drover.cli;

import org.jspecify.annotations.NullMarked;

/** The flags that name and shape a command's input and output files. */
@NullMarked
package io.drover.cli.files;

import org.jspecify.annotations.NullMarked;

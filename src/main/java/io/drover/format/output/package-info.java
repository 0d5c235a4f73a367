/** Results to files: tours, tables, maps and plots. */
@NullMarked
package io.drover.format.output;

import org.jspecify.annotations.NullMarked;

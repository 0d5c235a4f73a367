/** Files to requests: TSPLIB and its relatives, assignment weights, CSV tables and JSON. */
@NullMarked
package io.drover.format;

import org.jspecify.annotations.NullMarked;

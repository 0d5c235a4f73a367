/** The construction heuristics of Karapetyan's thesis, with its scans in the order of memory. */
@NullMarked
package io.drover.assignment.construction;

import org.jspecify.annotations.NullMarked;

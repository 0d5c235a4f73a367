/** The weight models, each with the bulk operations that its structure makes fast. None is ever expanded. */
@NullMarked
package io.drover.assignment.model;

import org.jspecify.annotations.NullMarked;

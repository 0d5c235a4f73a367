/** The messages, generated from the Avro schemas, and their encodings. */
@NullMarked
package io.drover.contract;

import org.jspecify.annotations.NullMarked;

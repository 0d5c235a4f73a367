/** Takes request records from Kafka, and tells Kafka which of them have been answered. */
@NullMarked
package io.drover.worker.intake;

import org.jspecify.annotations.NullMarked;

/** A fleet on this machine: a real embedded Kafka broker, and worker processes. */
@NullMarked
package io.drover.local;

import org.jspecify.annotations.NullMarked;

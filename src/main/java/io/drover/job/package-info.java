/** A request in, events and a result out: validate, solve, verify. It knows nothing of Kafka. */
@NullMarked
package io.drover.job;

import org.jspecify.annotations.NullMarked;

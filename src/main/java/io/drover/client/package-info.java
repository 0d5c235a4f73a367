/** Submit, watch and cancel jobs with the plain Kafka clients. */
@NullMarked
package io.drover.client;

import org.jspecify.annotations.NullMarked;

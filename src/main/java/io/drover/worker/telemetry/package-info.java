/** The worker's metrics and spans. */
@NullMarked
package io.drover.worker.telemetry;

import org.jspecify.annotations.NullMarked;

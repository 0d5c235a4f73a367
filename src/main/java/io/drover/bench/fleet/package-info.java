/** Benchmarks of real worker processes on a real broker, all on loopback: speed, and what survives faults. */
@NullMarked
package io.drover.bench.fleet;

import org.jspecify.annotations.NullMarked;

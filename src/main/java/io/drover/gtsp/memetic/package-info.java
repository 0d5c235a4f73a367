/** The population, its crossovers and the schedule of restarts. Internal. */
@NullMarked
package io.drover.gtsp.memetic;

import org.jspecify.annotations.NullMarked;

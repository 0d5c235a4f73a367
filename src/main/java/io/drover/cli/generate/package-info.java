/** Seeded instances: the test bed of the assignment literature, a tracking scenario and warehouse pick lists. */
@NullMarked
package io.drover.cli.generate;

import org.jspecify.annotations.NullMarked;

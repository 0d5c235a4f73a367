/** The commands that run brokers and workers. */
@NullMarked
package io.drover.cli.servers;

import org.jspecify.annotations.NullMarked;

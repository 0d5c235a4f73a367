/** The Quarkus application: its settings, its life cycle and its health. */
@NullMarked
package io.drover.worker;

import org.jspecify.annotations.NullMarked;

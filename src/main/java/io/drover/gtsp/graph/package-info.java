/** Routes on a sparse directed graph, such as aisles or roads, where a leg costs its shortest path. */
@NullMarked
package io.drover.gtsp.graph;

import org.jspecify.annotations.NullMarked;

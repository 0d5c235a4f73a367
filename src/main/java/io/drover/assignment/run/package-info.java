/** Work counting, iterations and the sharing of work between methods: what makes a run stop on time and replay. */
@NullMarked
package io.drover.assignment.run;

import org.jspecify.annotations.NullMarked;

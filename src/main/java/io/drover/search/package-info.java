/** What every solver shares: stop rules, the incumbent and its listener, seeded randomness and the outcome. */
@NullMarked
package io.drover.search;

import org.jspecify.annotations.NullMarked;

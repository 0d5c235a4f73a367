/** What the fleet remembers of each job: attempts, checkpoints and where its result is. */
@NullMarked
package io.drover.worker.ledger;

import org.jspecify.annotations.NullMarked;

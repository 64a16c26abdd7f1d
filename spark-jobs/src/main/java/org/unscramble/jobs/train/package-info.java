/** The training job. In each round a {@code Method} makes examples with the frozen network, an {@code Engine} fits them and averages its workers, and the driver records, refreezes and checkpoints. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.jobs.train;

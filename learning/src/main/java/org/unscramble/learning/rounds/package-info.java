/** The loop that trains a stage, with its checkpoints and metrics. Its workers are supplied from outside. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.rounds;

/** One stage of training: its settings, its schedule, its checkpoints, and what it asks of a {@code Method}. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.training;

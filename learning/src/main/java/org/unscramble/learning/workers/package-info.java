/** What one worker does in a round, on threads or on a device, and the state that is averaged over the workers. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.workers;

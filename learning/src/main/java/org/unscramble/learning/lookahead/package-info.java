/** Short searches whose backed-up values are targets for training. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.lookahead;

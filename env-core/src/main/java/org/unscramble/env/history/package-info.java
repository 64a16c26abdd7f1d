/** Puzzles whose states carry their own past, for a network that sees it. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.history;

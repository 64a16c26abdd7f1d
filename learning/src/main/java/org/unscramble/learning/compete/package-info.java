/** A competition's files: its puzzles and rows, and the shortest solution so far of each. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.compete;

/** Sliding-tile puzzles on a square board of any size. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.tiles;

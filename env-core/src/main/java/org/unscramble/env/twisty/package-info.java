/** Puzzles whose layers turn about axes. Their stickers and moves are computed from their geometry. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.twisty;

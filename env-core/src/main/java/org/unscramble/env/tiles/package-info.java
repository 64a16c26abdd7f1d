/** Sliding-tile puzzles on a square board of any size. */
package org.unscramble.env.tiles;

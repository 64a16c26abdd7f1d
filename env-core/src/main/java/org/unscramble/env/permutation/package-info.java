/**
 * Any puzzle whose moves permute labelled positions. From the moves alone it finds the pieces, the inverses and the
 * symmetries. A motion is an array that gives the position to which each position's label moves.
 */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.permutation;

/**
 * The 2×2×2 and 3×3×3 cubes. Every table is derived from the positions of the larger one's 54 stickers in space
 * ({@code Facelets}); search works on the pieces ({@code Pieces}). The smaller cube is the larger one's corners.
 */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.cube;

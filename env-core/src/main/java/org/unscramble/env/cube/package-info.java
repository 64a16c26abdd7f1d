/**
 * The Rubik's cube. Every table is derived from the positions of the 54 stickers in space ({@code Facelets}); search
 * works on the 20 pieces ({@code Pieces}).
 */
package org.unscramble.env.cube;

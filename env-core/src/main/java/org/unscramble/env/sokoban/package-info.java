/**
 * Sokoban. A {@code Level} is any level as it was written. One with at most 8×8 cells of floor and four boxes is a
 * {@code Board}, and a state of the learned puzzle; any other is searched with a {@code MatchingBound}. {@code Pushing} has the rules of both.
 */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.sokoban;

/**
 * Sokoban. A {@code Level} is any level as it was written. One with at most 8×8 cells of floor and four boxes is a
 * {@code Board}, and a state of the learned puzzle; any other has {@code OutsizeRules} and a {@code MatchingBound}.
 */
package org.unscramble.env.sokoban;

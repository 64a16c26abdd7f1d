/** The states near the goal, found by breadth-first search, at which a search can stop. */
package org.unscramble.search.endgame;

/** The states near the goal, found by breadth-first search, at which a search can stop. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.endgame;

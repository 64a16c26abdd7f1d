/** Monte Carlo tree searches, as DeepCube and puzzle_cube have them. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.searches.trees;

/** The notation of the 2×2×2 and 3×3×3 cubes, and what is wrong with one. Their rules are definitions, like any other. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.cube;

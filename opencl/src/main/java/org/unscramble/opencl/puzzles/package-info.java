/** A permutation puzzle's tables on a device, and what it makes of them: inputs and walks. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.opencl.puzzles;

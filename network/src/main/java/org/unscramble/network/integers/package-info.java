/** The forward pass in 16-bit integers, and the samples that set their ranges. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.network.integers;

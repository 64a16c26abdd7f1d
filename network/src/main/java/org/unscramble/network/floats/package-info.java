/** The forward pass in fp32. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.network.floats;

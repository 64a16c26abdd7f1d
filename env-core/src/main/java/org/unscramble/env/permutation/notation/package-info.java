/** How people write the labels and the moves of a permutation puzzle. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.permutation.notation;

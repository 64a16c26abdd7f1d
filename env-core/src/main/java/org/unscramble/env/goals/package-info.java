/** Goals other than a puzzle's usual one. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.goals;

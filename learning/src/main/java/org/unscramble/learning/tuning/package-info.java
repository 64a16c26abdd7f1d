/** Picks each effort's search, by trying searches on generated states. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.tuning;

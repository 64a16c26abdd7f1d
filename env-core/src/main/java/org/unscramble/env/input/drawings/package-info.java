/** Cases that are drawn over several lines, such as boards and packs of levels. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.input.drawings;

/** Chooses the reader for a file, and the layout in which to write states. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.input.layouts;

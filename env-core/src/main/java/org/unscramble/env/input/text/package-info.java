/** A user's file as numbered lines. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.input.text;

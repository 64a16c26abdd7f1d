/** The options that commands share, and what they name. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.app.options;

/** Reads HOCON once, and turns it into the typed records that the other modules take. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.config;

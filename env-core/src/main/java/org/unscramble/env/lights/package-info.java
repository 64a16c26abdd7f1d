/** Lights Out on square boards of up to 7×7. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.lights;

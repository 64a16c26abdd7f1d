/** Lights Out on square boards of up to 7×7. */
package org.unscramble.env.lights;

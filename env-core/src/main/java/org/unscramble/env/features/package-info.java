/** Shortcuts that an encoding may offer, so that a search need not encode each state from nothing. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.features;

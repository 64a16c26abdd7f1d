/** Makes a puzzle of a definition, a notation and a goal, which may be partial. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.env.permutation.goals;

/** Stages of training that follow one another, and the tuning after them. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.learning.recipes;

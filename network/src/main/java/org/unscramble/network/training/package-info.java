/** The sparse engine's training step: the backward pass and Adam. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.network.training;

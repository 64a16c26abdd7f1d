/**
 * Inference and training on one CPU core, through {@code Kernels} on the Vector API or their scalar fallback.
 *
 * <p>Every row of a batch is computed on its own and every sum has a fixed order, so a result depends neither on its
 * neighbours in the batch nor on what the JIT has compiled.
 */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.network.cpu;

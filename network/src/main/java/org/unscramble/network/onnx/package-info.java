/** The export of a network to ONNX, for other programs. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.network.onnx;

/** ONNX: the export for other programs, and 8-bit inference on ONNX Runtime. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.network.onnx;

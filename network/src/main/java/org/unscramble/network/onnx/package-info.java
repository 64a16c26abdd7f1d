/** ONNX: the export for other programs, and 8-bit inference on ONNX Runtime. */
package org.unscramble.network.onnx;

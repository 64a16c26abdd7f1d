/** Dense networks on a device: the forward passes in fp32 and in integers, and the training step. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.opencl.network;

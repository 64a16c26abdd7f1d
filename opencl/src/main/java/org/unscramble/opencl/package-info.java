/** OpenCL devices, as the searches and the training see them. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.opencl;

/** The beam that lives on a device. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.opencl.beam;

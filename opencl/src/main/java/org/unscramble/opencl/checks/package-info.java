/** Compares a device with the CPU, and measures it. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.opencl.checks;

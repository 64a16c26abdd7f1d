/** Where a task computes: the GPU that Spark gave it, through ND4J, or its CPU core, through our own kernels. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.jobs.devices;

/** What every kernel needs: a device's context and program, queues, memory and errors. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.opencl.runtime;

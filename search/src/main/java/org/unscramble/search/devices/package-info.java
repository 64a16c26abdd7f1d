/** The border to the optional OpenCL module: what a device offers, and how one is chosen. */
@org.jetbrains.annotations.ApiStatus.Internal
package org.unscramble.search.devices;

package org.unscramble.search.devices;

/** A device could not build a kernel, ran out of memory, or was lost. The message names it. */
public final class DeviceException extends RuntimeException {
    public DeviceException(String message) {
        super(message);
    }
}

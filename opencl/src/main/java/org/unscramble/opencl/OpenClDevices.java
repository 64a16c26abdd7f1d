package org.unscramble.opencl;

import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.opencl.runtime.Hardware;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.search.devices.Device;

/** This machine's devices, which are looked for once. */
public final class OpenClDevices implements Device.Finder {
    private static final List<Device> ALL = numbered(Hardware.all());

    @Override
    public List<Device> all() {
        return ALL;
    }

    private static List<Device> numbered(List<Hardware> found) {
        return IntStream.range(0, found.size())
                .<Device>mapToObj(number -> new OpenClDevice(found.get(number), number, Kernel::source))
                .toList();
    }
}

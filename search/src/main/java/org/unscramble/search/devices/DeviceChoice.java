package org.unscramble.search.devices;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.parameters.Values;
import org.unscramble.search.heuristics.Features;

/**
 * Where the user wants networks to run.
 *
 * @param number of the OpenCL device, or -1 for the first, or the one that Spark gives
 * @param gains whether the work is known to be large enough for auto to take a GPU
 */
public record DeviceChoice(Kind kind, int number, boolean gains) implements Serializable {
    public static final String KEY = "device";
    public static final DeviceChoice AUTO = new DeviceChoice(Kind.AUTO, -1, false);
    public static final DeviceChoice CPU = new DeviceChoice(Kind.CPU, -1, false);

    /** A CPU gets through about so many nodes or examples before a device has built its kernels and passed its check. */
    private static final long LEAST_WORK = 5_000_000;

    private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

    public enum Kind {
        AUTO,
        CPU,
        OPENCL
    }

    public static DeviceChoice read(Values values) {
        String text = Objects.requireNonNullElse(values.text(KEY), "auto");
        if (!text.matches("auto|cpu|opencl(:\\d{1,4})?")) {
            throw values.wrong(KEY, "auto, cpu, opencl, or opencl:N with a device's number");
        }
        String[] parts = text.split(":", -1);
        return new DeviceChoice(
                Kind.valueOf(parts[0].toUpperCase(Locale.ROOT)),
                parts.length > 1 ? Integer.parseInt(parts[1]) : -1,
                false);
    }

    /** The choice for a search of so many nodes, or a training of so many examples. */
    public DeviceChoice forWork(Features features, long work) {
        if (kind == Kind.OPENCL) {
            features.requireDense("an OpenCL device");
        }
        return new DeviceChoice(kind, number, work >= LEAST_WORK && features.isDense());
    }

    public boolean seeksADevice() {
        return kind == Kind.OPENCL || (kind == Kind.AUTO && gains);
    }

    /** Empty for the CPU. {@code notes} hears once of a device that is taken, or passed over. */
    public Optional<Device> find(Consumer<String> notes) {
        return find(0, notes);
    }

    /** The same, where the device with this number takes the place of the first. */
    public Optional<Device> find(int first, Consumer<String> notes) {
        if (!seeksADevice()) {
            return Optional.empty();
        }
        Optional<Device.Finder> module = ServiceLoader.load(Device.Finder.class, Device.class.getClassLoader())
                .findFirst();
        if (kind == Kind.OPENCL && module.isEmpty()) {
            throw new InvalidInputException("OpenCL needs org.unscramble:unscramble-opencl on the class path");
        }
        return among(module.map(Device.Finder::all).orElse(List.of()), first, note -> {
            if (SAID.add(note)) {
                notes.accept(note);
            }
        });
    }

    Optional<Device> among(List<Device> all, int first, Consumer<String> notes) {
        int wanted = number < 0 ? first : number;
        Optional<Device> device = all.stream().skip(wanted).findFirst();
        if (kind == Kind.AUTO) {
            device = device.filter(Device::isAGpu);
            Optional<String> fault = device.flatMap(Device::fault);
            if (fault.isPresent()) {
                notes.accept("warning: using the CPU, since " + fault.get());
                return Optional.empty();
            }
        } else if (device.isEmpty()) {
            throw new InvalidInputException(
                    all.isEmpty()
                            ? "no OpenCL device was found; install your GPU's OpenCL driver and ocl-icd-libopencl1, or pocl-opencl-icd to run the kernels on the CPU"
                            : "there is no device opencl:" + wanted + "; this machine has "
                                    + all.stream().map(Device::name).collect(Collectors.joining(", ")));
        }
        device.ifPresent(taken ->
                notes.accept("Using " + taken.name() + (kind == Kind.AUTO ? "; --device cpu keeps to the CPU" : "")));
        return device;
    }
}

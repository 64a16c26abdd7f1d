package org.unscramble.opencl;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unscramble.network.Architecture;
import org.unscramble.network.training.Learner;
import org.unscramble.network.training.StepRules;
import org.unscramble.opencl.checks.Comparisons;
import org.unscramble.opencl.network.DeviceLearner;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Hardware;
import org.unscramble.search.Heuristic;
import org.unscramble.search.devices.Device;
import org.unscramble.search.devices.DeviceException;
import org.unscramble.search.heuristics.CpuNetwork;

/** One device. It builds its kernels when it is first used. */
public final class OpenClDevice implements Device {
    public final Hardware hardware;
    private final String name;
    private final Supplier<String> source;
    private @Nullable Context context;
    private boolean isChecked;
    private Optional<String> fault = Optional.empty();

    OpenClDevice(Hardware hardware, int number, Supplier<String> source) {
        this.hardware = hardware;
        this.name = "opencl:" + number + " (" + hardware.model() + ")";
        this.source = source;
    }

    public synchronized Context context() {
        context = context == null ? new Context(hardware, name, source.get()) : context;
        return context;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isAGpu() {
        return hardware.isAGpu();
    }

    @Override
    public synchronized Optional<String> fault() {
        if (!isChecked) {
            try {
                fault = Comparisons.small(this)
                        .map(difference -> "the device " + name + " differs from the CPU in " + difference);
            } catch (DeviceException e) {
                fault = Optional.ofNullable(e.getMessage());
            }
            isChecked = true;
        }
        return fault;
    }

    @Override
    public Heuristic heuristic(CpuNetwork network) {
        return new DeviceHeuristic(network, context());
    }

    @Override
    public Learner learner(Architecture architecture, int active, StepRules rules) {
        return new DeviceLearner(architecture, active, rules, context());
    }
}

package org.unscramble.search.devices;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.network.Architecture;
import org.unscramble.network.training.Learner;
import org.unscramble.network.training.StepRules;
import org.unscramble.search.Heuristic;
import org.unscramble.search.heuristics.CpuNetwork;

/** A GPU, or whatever else OpenCL offers, that runs dense networks and beams. Threads share it. A failure is a {@link DeviceException}. */
public interface Device {
    /** The service by which the optional module offers its devices. */
    interface Finder {
        /** In the order of their numbers, GPUs first. Empty without a driver. */
        List<Device> all();
    }

    /** Gives each thread a heuristic of its own: on the device, or without one on the CPU. */
    static Supplier<Heuristic> heuristics(Optional<Device> device, CpuNetwork network) {
        return () -> device.map(one -> one.heuristic(network)).orElseGet(network::heuristic);
    }

    /** Such as "opencl:0 (NVIDIA H100)". */
    String name();

    boolean isAGpu();

    /** How its results differ from the CPU's in a small search and a step of training, if they do. It is checked once. */
    Optional<String> fault();

    /** For one thread, with the very estimates of this network. The weights go to the device once for all threads. */
    Heuristic heuristic(CpuNetwork network);

    /** For inputs with {@code active} indices each. */
    Learner learner(Architecture architecture, int active, StepRules rules);
}

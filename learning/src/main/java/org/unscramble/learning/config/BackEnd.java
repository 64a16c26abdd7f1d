package org.unscramble.learning.config;

import java.util.List;
import java.util.Locale;
import org.unscramble.network.Network;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.heuristics.CpuNetwork;

/** What computes a network's estimates. */
public enum BackEnd {
    AUTO,
    VECTOR,
    INT8,
    DL4J;

    public static BackEnd from(Settings settings) {
        return valueOf(settings.choice("inference", List.of("auto", "vector", "int8", "dl4j"))
                .toUpperCase(Locale.ROOT));
    }

    /** For up to so many evaluations, where DL4J is not used. */
    public CpuNetwork onCpu(Features features, Network network, long evaluations) {
        return switch (this) {
            case AUTO -> CpuNetwork.fastest(features, network, evaluations);
            case INT8 -> CpuNetwork.inEightBits(features, network);
            case VECTOR, DL4J -> CpuNetwork.inFloats(features, network);
        };
    }
}

package org.unscramble.search.heuristics;

import org.unscramble.network.Network;

/** What computes a network's estimates. */
public enum BackEnd {
    AUTO,
    VECTOR,
    INT8,
    DL4J;

    /** For up to so many evaluations, where DL4J is not used. */
    public CpuNetwork onCpu(Features features, Network network, long evaluations) {
        return switch (this) {
            case AUTO -> CpuNetwork.fastest(features, network, evaluations);
            case INT8 -> CpuNetwork.inIntegers(features, network);
            case VECTOR, DL4J -> CpuNetwork.inFloats(features, network);
        };
    }
}

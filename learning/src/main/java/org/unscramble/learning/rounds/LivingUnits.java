package org.unscramble.learning.rounds;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unscramble.network.Architecture;
import org.unscramble.network.Network;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;

/** For each hidden layer of a dense network, by its name, the share of its units that are ever active on sample states. */
public record LivingUnits(Map<String, Double> shares) {
    /** Below this share, a layer is much narrower than was asked for. */
    private static final double COLLAPSED = 0.125;

    public static LivingUnits of(Features features, Network network) {
        return new LivingUnits(
                network.architecture().isDense() ? CpuNetwork.livingShares(features, network) : Map.of());
    }

    /** The names that {@link #of} gives, in their order. */
    public static List<String> layersOf(Architecture architecture) {
        return architecture.layers().stream()
                .filter(layer -> architecture.isDense() && !layer.isHead())
                .map(Architecture.Layer::name)
                .toList();
    }

    public Optional<String> warning() {
        return shares.entrySet().stream()
                .filter(layer -> layer.getValue() < COLLAPSED)
                .findFirst()
                .map(layer -> String.format(
                        Locale.ROOT,
                        "warning: only %.0f%% of the units of the layer %s are alive; lower train.learning-rate, or set train.centre-hidden",
                        100 * layer.getValue(),
                        layer.getKey()));
    }

    @Override
    public String toString() {
        return shares.entrySet().stream()
                .map(layer -> String.format(Locale.ROOT, "%s %.0f%%", layer.getKey(), 100 * layer.getValue()))
                .collect(Collectors.joining(", "));
    }
}

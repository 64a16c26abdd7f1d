package org.unscramble.opencl;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.permutation.FeatureTables;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Walker;
import org.unscramble.opencl.beam.DeviceBeam;
import org.unscramble.opencl.beam.Guide;
import org.unscramble.opencl.network.DeviceOutputs;
import org.unscramble.opencl.puzzles.DeviceWalks;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.LearnedHeuristic;
import org.unscramble.search.searches.beam.Beam;

/** A learned heuristic whose network is on a device, which also keeps beams and takes walks where it can follow the rules. */
final class DeviceHeuristic implements Heuristic, Beam.Keeper, Walker {
    private final CpuNetwork network;
    private final Context context;
    private final LearnedHeuristic batches;

    DeviceHeuristic(CpuNetwork network, Context context) {
        this.network = network;
        this.context = context;
        this.batches =
                new LearnedHeuristic(network.features().puzzle(), network.heads(), new DeviceOutputs(network, context));
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        batches.estimate(states, from, to, costToGo);
    }

    @Override
    public Optional<Policy> policy() {
        return batches.policy();
    }

    @Override
    public Optional<Beam> beam(Beam.Pass pass) {
        return Guide.of(pass.search().puzzle(), network).map(guide -> new DeviceBeam(pass, guide, context));
    }

    @Override
    public Optional<ExampleBlock> examples(Walks walks, int count, RandomGenerator random) {
        return network.features().puzzle() instanceof PermutationPuzzle puzzle
                        && network.features().encoding() instanceof FeatureTables tables
                ? Optional.of(new DeviceWalks(puzzle, tables, context).examples(walks, count, random))
                : Optional.empty();
    }
}

package org.unscramble.opencl.beam;

import java.util.List;
import java.util.Optional;
import org.unscramble.env.Rules;
import org.unscramble.env.permutation.FeatureTables;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.opencl.network.DevicePass;
import org.unscramble.opencl.puzzles.DeviceFeatures;
import org.unscramble.opencl.puzzles.DeviceMoves;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.search.BothSides;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.CpuNetwork;

/** What a device needs to follow a beam's rules and heuristic: a permutation puzzle, perhaps with an endgame table and two sides. */
public record Guide(PermutationPuzzle puzzle, Optional<Endgame> endgame, int sides, CpuNetwork network) {
    /** Empty for any other rules, and for a network whose value is a reward, since no two devices round its logarithm alike. */
    public static Optional<Guide> of(Rules rules, CpuNetwork network) {
        Rules oneSided = rules instanceof BothSides both ? both.rules() : rules;
        Optional<Endgame> endgame = oneSided instanceof Endgame table ? Optional.of(table) : Optional.empty();
        Rules plain = endgame.<Rules>map(Endgame::puzzle).orElse(oneSided);
        return plain instanceof PermutationPuzzle puzzle
                        && network.features().encoding() instanceof FeatureTables
                        && !network.heads().discounted()
                ? Optional.of(new Guide(puzzle, endgame, rules instanceof BothSides ? 2 : 1, network))
                : Optional.empty();
    }

    DeviceFeatures features(Context context) {
        int values = DevicePass.valuesOfAByte(network);
        return values == 0
                ? DeviceFeatures.of((FeatureTables) network.features().encoding(), context)
                : context.uploaded(
                        network.outputs(),
                        DeviceFeatures.class,
                        () -> DeviceFeatures.ofBytes(puzzle.stateBytes(), values, context));
    }

    /** As the kernel find_goal takes them: the goal, the table, and its slots. */
    List<Object> goals(Context context) {
        Memory goal = DeviceMoves.of(puzzle, context).goal;
        return endgame.map(Endgame::bytes)
                .map(bytes -> List.<Object>of(
                        goal,
                        context.uploaded(bytes, Memory.class, () -> context.upload(bytes)),
                        bytes.length / Integer.BYTES))
                .orElse(List.of(goal, goal, 0));
    }
}

package org.unscramble.opencl.puzzles;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.FeatureTables;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Walker;
import org.unscramble.network.Heads;
import org.unscramble.network.Targets;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;
import org.unscramble.search.states.RedundantMoves;

/** Makes the examples of the policy method on a device: it scrambles, shuffles and encodes. */
public record DeviceWalks(PermutationPuzzle puzzle, FeatureTables encoding, Context context) {
    /** The words of a set of moves. */
    private static final int WORDS = Definition.MAX_MOVES / Integer.SIZE;

    private static final int INPUTS_AT_ONCE = 1 << 24;

    public ExampleBlock examples(Walker.Walks walks, int count, RandomGenerator random) {
        int moves = puzzle.moveCount();
        DeviceMoves tables = DeviceMoves.of(puzzle, context);
        Targets targets = Targets.allocate(count, new Heads(false, moves));
        Arrays.fill(targets.weights(), 1);
        int[] inputs = new int[Math.multiplyExact(count, encoding.active())];
        try (WorkQueue queue = context.borrow()) {
            Memory states = queue.space.bytes("walked", (long) count * puzzle.stateBytes());
            Memory depths = queue.space.words("estimates", count);
            Memory policies = queue.space.words("ranks", (long) count * moves);
            queue.run(
                    Kernel.WALK,
                    (count + walks.length() - 1) / walks.length(),
                    count,
                    walks.length(),
                    random.nextLong(),
                    tables.arguments(moves),
                    tables.goal,
                    DeviceMoves.wasteful(walks.redundant(), context),
                    sent(
                            queue,
                            "inverse moves",
                            IntStream.range(0, moves).map(puzzle::inverse).toArray()),
                    sent(queue, "commuting", commuting(walks.redundant())),
                    walks.commutingMoves(),
                    sent(queue, "order", Permutations.random(count, random)),
                    states,
                    depths,
                    policies);
            queue.read(depths, 0, targets.values());
            queue.read(policies, 0, targets.policies());
            for (int first = 0, some;
                    (some = Math.min(count - first, INPUTS_AT_ONCE / encoding.active())) > 0;
                    first += some) {
                Memory encoded = queue.space.words("inputs", (long) some * encoding.active());
                DeviceFeatures.of(encoding, context)
                        .encode(queue, puzzle.stateBytes(), states, first, some, encoded, 0);
                queue.read(encoded, some * encoding.active(), inputs, first * encoding.active());
            }
        }
        return new ExampleBlock(inputs, targets);
    }

    private int[] commuting(RedundantMoves redundant) {
        int[] sets = new int[puzzle.moveCount() * WORDS];
        for (int move = 0; move < puzzle.moveCount(); move++) {
            BitSet others = new BitSet();
            others.set(0, puzzle.moveCount());
            redundant.keepCommutingWith(move, others);
            int first = move * WORDS;
            others.stream().forEach(other -> sets[first + other / Integer.SIZE] |= 1 << (other % Integer.SIZE));
        }
        return sets;
    }

    private static Memory sent(WorkQueue queue, String name, int[] ints) {
        Memory memory = queue.space.words(name, ints.length);
        queue.write(ints, memory);
        return memory;
    }
}

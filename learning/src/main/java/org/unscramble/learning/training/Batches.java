package org.unscramble.learning.training;

import java.util.List;
import java.util.function.ToIntFunction;
import org.unscramble.network.Targets;
import org.unscramble.network.cpu.ThreadTeam;

/** Takes each step's batch from a round's {@link BlockPlan}, with its values in the network's units. */
public final class Batches {
    private final List<ExampleBlock> blocks;
    private final int steps;
    private final float scale;
    private final ThreadTeam team;
    private final ExampleBlock batch;

    /** Where each block's examples go. The last comes first, since only it may start with half of a pair. */
    private final int[] places;

    public Batches(List<ExampleBlock> blocks, int steps, float scale, ThreadTeam team) {
        this.blocks = blocks;
        this.steps = steps;
        this.scale = scale;
        this.team = team;
        this.places = new int[blocks.size()];
        for (int block = places.length - 2; block >= 0; block--) {
            places[block] = places[block + 1] + blocks.get(block + 1).size() / steps;
        }
        this.batch = new ExampleBlock(
                new int[inOneStep(block -> block.features().length)],
                new Targets(
                        new float[inOneStep(block -> block.targets().values().length)],
                        new float[inOneStep(block -> block.targets().policies().length)],
                        new float[inOneStep(block -> block.targets().weights().length)]),
                new byte[inOneStep(block -> block.roles().length)]);
    }

    /** The next call overwrites it. */
    public ExampleBlock of(int step) {
        int parts = Math.min(team.size(), places.length);
        team.forEach(parts, part -> {
            int end = ThreadTeam.cut(places.length, 1, part + 1, parts);
            for (int block = ThreadTeam.cut(places.length, 1, part, parts); block < end; block++) {
                take(blocks.get(block), step, places[block]);
            }
        });
        return batch;
    }

    private int inOneStep(ToIntFunction<ExampleBlock> length) {
        return blocks.stream()
                .mapToInt(block -> length.applyAsInt(block) / steps)
                .sum();
    }

    private void take(ExampleBlock block, int step, int place) {
        Piece piece = new Piece(block.size(), step * (block.size() / steps), block.size() / steps, place);
        Targets from = block.targets();
        Targets to = batch.targets();
        piece.copy(block.features(), block.features().length, batch.features());
        piece.copy(block.roles(), block.roles().length, batch.roles());
        piece.copy(from.policies(), from.policies().length, to.policies());
        piece.copy(from.weights(), from.weights().length, to.weights());
        for (int i = 0; i < piece.count() && from.values().length > 0; i++) {
            to.values()[place + i] = from.values()[piece.first() + i] / scale;
        }
    }

    /** So many of a block's {@code examples}, and their place in the batch. */
    private record Piece(int examples, int first, int count, int place) {
        void copy(Object from, int length, Object to) {
            int each = length / examples;
            System.arraycopy(from, first * each, to, place * each, count * each);
        }
    }
}

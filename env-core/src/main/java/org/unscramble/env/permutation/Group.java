package org.unscramble.env.permutation;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Permutations;

/** What the moves can reach. A puzzle with too many positions for a stabiliser chain is not asked. */
public final class Group {
    static final int MOST_POSITIONS = 400;

    private final Packing packing;
    private final List<int[]> motions;
    private final List<Orbit> distinct;

    // Built on first use. Threads may race: a finished chain never changes.
    private volatile @Nullable StabiliserChain whole;
    private volatile @Nullable StabiliserChain ofDistinct;

    Group(Packing packing, List<int[]> motions) {
        this.packing = packing;
        this.motions = motions;
        this.distinct = packing.orbits.stream().filter(Orbit::hasDistinctPieces).toList();
    }

    /** Whether each state is just one motion, and so has an inverse. */
    boolean hasDistinctPieces() {
        return packing.cells.stream()
                .allMatch(cell -> cell.unit() == 1 && cell.orbit().hasDistinctPieces());
    }

    /** Whether every move changes the parity of one orbit whose pieces all differ. */
    boolean flipsAParity() {
        return isSmall() && distinct.stream().anyMatch(orbit -> motions.stream().allMatch(orbit::isOddOnSlots));
    }

    /** False only if the orbits whose pieces all differ prove that no moves make these labels. */
    public boolean mayReach(List<String> labels) {
        if (!isSmall()) {
            return true;
        }
        StabiliserChain chain = ofDistinct;
        if (chain == null) {
            chain = new StabiliserChain(
                    motions.stream().map(this::ofDistinctPieces).toList());
            ofDistinct = chain;
        }
        return chain.contains(motionOf(labels));
    }

    /** The motion that makes these labels, for the orbits whose pieces all differ. The others stay in place. */
    int[] motionOf(List<String> labels) {
        int[] motion = Permutations.identity(labels.size());
        for (Orbit orbit : distinct) {
            for (int slot = 0; slot < orbit.slots.size(); slot++) {
                orbit.writeMotion(slot, orbit.numberOf(orbit.labelsAt(slot, labels)), motion);
            }
        }
        return motion;
    }

    Optional<int[]> random(RandomGenerator random) {
        return isSmall() ? Optional.of(whole().random(random)) : Optional.empty();
    }

    /** Exact where all pieces differ. Elsewhere it is the least of two bounds: the motions, and the arrangements. */
    double logOfStates() {
        double arrangements = 0;
        for (Orbit orbit : packing.orbits) {
            int[] seen = new int[orbit.values.size()];
            int[] ways = new int[seen.length];
            IntStream.range(0, ways.length).forEach(value -> ways[orbit.kindOf(value)]++);
            for (int slot = 0; slot < orbit.slots.size(); slot++) {
                int kind = orbit.kindOf(orbit.numberOf(orbit.labelsAt(slot, packing.solved)));
                arrangements += Math.log((slot + 1.0) * ways[kind] / ++seen[kind]);
            }
        }
        return isSmall() ? Math.min(arrangements, whole().logOfOrder()) : arrangements;
    }

    private boolean isSmall() {
        return packing.solved.size() <= MOST_POSITIONS;
    }

    private StabiliserChain whole() {
        StabiliserChain chain = whole;
        if (chain == null) {
            chain = new StabiliserChain(motions);
            whole = chain;
        }
        return chain;
    }

    private int[] ofDistinctPieces(int[] motion) {
        int[] part = Permutations.identity(motion.length);
        distinct.forEach(orbit ->
                orbit.slots.forEach(slot -> IntStream.of(slot).forEach(position -> part[position] = motion[position])));
        return part;
    }
}

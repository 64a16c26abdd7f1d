package org.unscramble.env.permutation;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;

/**
 * The inputs of {@code slots}, and then two for each pair of neighbouring slots: whether its pieces are apart, or joined.
 * Slots are neighbours if no other slot shares more of its moves with either. Pieces are joined if moves can bring them
 * there from neighbouring slots of the solved puzzle without parting them. A network would need a unit for each place
 * and each pair of pieces to see that for itself.
 */
final class Joins {
    static final String NAME = "joins";

    private static final int MOST_PAIRS_FOR_EACH_SLOT = 5;

    private final Packing packing;
    private final List<StateMap> moves;

    /** For each pair, its two bytes. */
    private final int[][] pairs;

    private Joins(Packing packing, List<StateMap> moves, int[][] pairs) {
        this.packing = packing;
        this.moves = moves;
        this.pairs = pairs;
    }

    /** Empty if the slots have no neighbours, or too many. */
    static Optional<Joins> of(Packing packing, List<StateMap> moves) {
        int cells = packing.stateBytes();
        if (cells > Group.MOST_POSITIONS) {
            return Optional.empty();
        }
        List<BitSet> changers = IntStream.range(0, cells)
                .mapToObj(cell -> movesChanging(cell, moves))
                .toList();
        double[][] shared = new double[cells][cells];
        for (int one = 0; one < cells; one++) {
            for (int other = 0; other < one; other++) {
                shared[one][other] = overlap(changers.get(one), changers.get(other));
                shared[other][one] = shared[one][other];
            }
        }
        double[] most = Stream.of(shared)
                .mapToDouble(row -> DoubleStream.of(row).max().orElseThrow())
                .toArray();
        int[][] pairs = IntStream.range(0, cells * cells)
                .mapToObj(both -> new int[] {both / cells, both % cells})
                .filter(pair -> pair[0] < pair[1]
                        && shared[pair[0]][pair[1]] > 0
                        && shared[pair[0]][pair[1]] >= Math.max(most[pair[0]], most[pair[1]]))
                .toArray(int[][]::new);
        return pairs.length == 0 || pairs.length > MOST_PAIRS_FOR_EACH_SLOT * cells
                ? Optional.empty()
                : Optional.of(new Joins(packing, moves, pairs));
    }

    Encoding encoding() {
        BitSet[] joined = joinedValues(packing, moves, pairs);
        FeatureTables.Builder tables = new FeatureTables.Builder(packing).addSlots();
        for (int pair = 0; pair < pairs.length; pair++) {
            BitSet ofPair = joined[pair];
            tables.add(
                    IntStream.of(pairs[pair]).mapToObj(packing::values).toList(),
                    packing.inputs() + 2 * pair,
                    values -> ofPair.get(both(values[0], values[1])) ? 1 : 0);
        }
        return tables.build(NAME, packing.inputs() + 2 * pairs.length);
    }

    /** The values of two bytes as one number. */
    static int both(int first, int second) {
        return (first << Byte.SIZE) | second;
    }

    /** For each pair of bytes, the lesser first, {@link #both} their values where their pieces are joined. */
    static BitSet[] joinedValues(Packing packing, List<StateMap> moves, int[][] pairs) {
        BitSet[] joined = Stream.generate(BitSet::new).limit(pairs.length).toArray(BitSet[]::new);
        int cells = packing.stateBytes();
        Map<Integer, Integer> numbers = new HashMap<>();
        IntStream.range(0, pairs.length).forEach(pair -> numbers.put(pairs[pair][0] * cells + pairs[pair][1], pair));
        List<int[]> targets =
                moves.stream().map(move -> Permutations.invert(move.sources)).toList();
        byte[] goal = packing.pack(packing.solved);
        Deque<int[]> open = new ArrayDeque<>();
        Stream.of(pairs)
                .forEach(pair -> open.add(new int[] {pair[0], goal[pair[0]] & 0xFF, pair[1], goal[pair[1]] & 0xFF}));
        while (!open.isEmpty()) {
            int[] two = open.remove();
            int first = two[0] < two[2] ? 0 : 2;
            Integer pair = numbers.get(two[first] * cells + two[2 - first]);
            int values = both(two[first + 1], two[3 - first]);
            if (pair != null && !joined[pair].get(values)) {
                joined[pair].set(values);
                for (int move = 0; move < moves.size(); move++) {
                    int one = targets.get(move)[two[0]];
                    int other = targets.get(move)[two[2]];
                    open.add(new int[] {
                        one,
                        moves.get(move).values[one][two[1]] & 0xFF,
                        other,
                        moves.get(move).values[other][two[3]] & 0xFF
                    });
                }
            }
        }
        return joined;
    }

    static BitSet movesChanging(int cell, List<StateMap> moves) {
        BitSet changing = new BitSet();
        IntStream.range(0, moves.size())
                .filter(move -> moves.get(move).changes(cell))
                .forEach(changing::set);
        return changing;
    }

    /** Of the moves in either set, the share that is in both. */
    private static double overlap(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both.cardinality() / Math.max(1.0, one.cardinality() + other.cardinality() - both.cardinality());
    }
}

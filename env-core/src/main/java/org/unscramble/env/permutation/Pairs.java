package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;

/**
 * The inputs of {@code slots}, and then features for the pairs of slots whose pieces few moves part: all neighbours in a stack of
 * pancakes, and the pieces of a cube that share two layers. Such a pair tells of a scramble for longer than one slot does.
 *
 * <p>Two states of pairs stand in the same <em>relation</em> if symmetries, and moves that keep the pair together, turn one into the
 * other. A pair has an input for each relation. If those are too many, it has two: joined as in the goal, or apart.
 */
final class Pairs {
    static final String NAME = "pairs";
    private static final int MOST_PAIRS_FOR_EACH_SLOT = 5;
    private static final int MOST_RELATIONS = 32;
    private static final int MOST_STATES = 1 << 21;

    /** Of the slots of a line together. */
    private static final int MOST_VALUES = 1 << 17;

    private static final int LONGEST_LINE = 5;

    private final Packing packing;
    private final List<int[]> pairs;

    /** By two bytes, the first of their pair's states, or -1. The second byte is the greater, and its value changes fastest. */
    private final int[][] firstStates;

    private int states;
    private int inputs;

    private Pairs(Packing packing, List<int[]> pairs) {
        this.packing = packing;
        this.pairs = pairs;
        this.firstStates = new int[packing.stateBytes()][packing.stateBytes()];
        Stream.of(firstStates).forEach(row -> Arrays.fill(row, -1));
        for (int[] pair : pairs) {
            firstStates[pair[0]][pair[1]] = states;
            states += values(pair[0]) * values(pair[1]);
        }
    }

    /** The pairs of every spanning tree that the fewest moves part. Empty if they are too many, since then none stands out. */
    static Optional<Pairs> of(Packing packing, List<StateMap> moves) {
        int cells = packing.stateBytes();
        if (cells > Group.MOST_POSITIONS || packing.cells.stream().anyMatch(cell -> cell.unit() > 1)) {
            return Optional.empty();
        }
        List<BitSet> changers = IntStream.range(0, cells)
                .mapToObj(cell -> Joins.movesChanging(cell, moves))
                .toList();
        Map<Integer, List<int[]>> byPartings = new TreeMap<>();
        for (int other = 0; other < cells; other++) {
            for (int one = 0; one < other; one++) {
                BitSet parting = (BitSet) changers.get(one).clone();
                parting.xor(changers.get(other));
                byPartings
                        .computeIfAbsent(parting.cardinality(), first -> new ArrayList<>())
                        .add(new int[] {one, other});
            }
        }
        int[] parts = Permutations.identity(cells);
        List<int[]> pairs = new ArrayList<>();
        for (List<int[]> equals : byPartings.values()) {
            List<int[]> joining = equals.stream()
                    .filter(pair -> root(parts, pair[0]) != root(parts, pair[1]))
                    .toList();
            if (pairs.size() + joining.size() > MOST_PAIRS_FOR_EACH_SLOT * cells) {
                break;
            }
            joining.forEach(pair -> parts[root(parts, pair[0])] = root(parts, pair[1]));
            pairs.addAll(joining);
        }
        Pairs rough = new Pairs(packing, pairs);
        List<int[]> targets =
                moves.stream().map(move -> Permutations.invert(move.sources)).toList();
        List<int[]> mended = byPartings.values().stream()
                .flatMap(List::stream)
                .filter(pair -> rough.holdsUp(pair, targets))
                .toList();
        return Optional.of(new Pairs(packing, mended)).filter(found -> found.states > 0 && found.states <= MOST_STATES);
    }

    /**
     * A flip that leaves its middle in place seems to part that from its neighbours, so a few pairs are wrong. Most moves take a true pair to
     * a pair, and few do that with a wrong one.
     */
    private boolean holdsUp(int[] pair, List<int[]> targets) {
        int moving = 0;
        int keeping = 0;
        for (int[] target : targets) {
            if (target[pair[0]] != pair[0] || target[pair[1]] != pair[1]) {
                moving++;
                keeping += arePaired(target[pair[0]], target[pair[1]]) ? 1 : 0;
            }
        }
        return arePaired(pair[0], pair[1]) ? 4 * keeping >= moving : 4 * keeping > 3 * moving;
    }

    /** The two bytes of each, the lesser first. */
    int[][] bytes() {
        return pairs.toArray(int[][]::new);
    }

    /** {@code maps} are the moves and the symmetries. */
    Encoding encoding(List<StateMap> maps) {
        int[] relations = relations(maps);
        BitSet joined = new BitSet();
        byte[] goal = packing.pack(packing.solved);
        pairs.forEach(pair ->
                joined.set(relations[stateOf(pair[0], goal[pair[0]] & 0xFF, pair[1], goal[pair[1]] & 0xFF)]));
        FeatureTables.Builder tables = new FeatureTables.Builder(packing).addSlots();
        inputs = packing.inputs();
        for (List<Integer> cells : pairs.stream().map(this::lineOf).distinct().toList()) {
            int first = firstStates[cells.get(0)][cells.get(1)];
            boolean tellsAll = cells.size() == 2
                    && Arrays.stream(relations, first, first + values(cells.get(0)) * values(cells.get(1)))
                                    .distinct()
                                    .count()
                            <= MOST_RELATIONS;
            Map<Integer, Integer> numbers = new HashMap<>();
            tables.add(
                    cells.stream().map(packing::values).toList(),
                    inputs,
                    read -> numbers.computeIfAbsent(
                            tellsAll
                                    ? relations[stateOf(cells.get(0), read[0], cells.get(1), read[1])]
                                    : joinedBits(cells, read, state -> joined.get(relations[state])),
                            unseen -> numbers.size()));
            inputs += numbers.size();
        }
        return tables.build(NAME, inputs);
    }

    /** For each state of each pair, one that stands for its relation. */
    private int[] relations(List<StateMap> maps) {
        int[] relations = Permutations.identity(states);
        for (StateMap map : maps) {
            int[] targets = Permutations.invert(map.sources);
            for (int[] pair : pairs) {
                int one = targets[pair[0]];
                int other = targets[pair[1]];
                for (int both = 0; arePaired(one, other) && both < values(pair[0]) * values(pair[1]); both++) {
                    int image = stateOf(
                            one,
                            map.values[one][both / values(pair[1])] & 0xFF,
                            other,
                            map.values[other][both % values(pair[1])] & 0xFF);
                    relations[root(relations, firstStates[pair[0]][pair[1]] + both)] = root(relations, image);
                }
            }
        }
        return IntStream.range(0, states).map(state -> root(relations, state)).toArray();
    }

    /**
     * The slots that are all paired with one another and with these two, if some have like pieces. Their pairs then tell little more than
     * whether they are joined, and one feature for all is cheaper. Otherwise just these two.
     */
    private List<Integer> lineOf(int[] pair) {
        List<Integer> line = IntStream.range(0, packing.stateBytes())
                .filter(cell ->
                        cell == pair[0] || cell == pair[1] || (arePaired(cell, pair[0]) && arePaired(cell, pair[1])))
                .boxed()
                .toList();
        boolean fits = line.size() <= LONGEST_LINE
                && line.stream().mapToDouble(this::values).reduce(1, (one, other) -> one * other) <= MOST_VALUES
                && line.stream()
                        .allMatch(one -> line.stream().allMatch(other -> one.equals(other) || arePaired(one, other)))
                && line.stream()
                        .anyMatch(cell -> !packing.cells.get(cell).orbit().hasDistinctPieces());
        return fits ? line : List.of(pair[0], pair[1]);
    }

    private int joinedBits(List<Integer> cells, int[] read, IntPredicate isJoined) {
        int bits = 0;
        for (int other = 0; other < read.length; other++) {
            for (int one = 0; one < other; one++) {
                bits = 2 * bits
                        + (isJoined.test(stateOf(cells.get(one), read[one], cells.get(other), read[other])) ? 1 : 0);
            }
        }
        return bits;
    }

    private boolean arePaired(int one, int other) {
        return firstStates[Math.min(one, other)][Math.max(one, other)] >= 0;
    }

    private int stateOf(int one, int ofOne, int other, int ofOther) {
        return one < other
                ? firstStates[one][other] + ofOne * values(other) + ofOther
                : stateOf(other, ofOther, one, ofOne);
    }

    private int values(int cell) {
        return packing.cells.get(cell).values();
    }

    /** Of a union-find forest, whose paths it halves. */
    private static int root(int[] parents, int start) {
        int at = start;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}

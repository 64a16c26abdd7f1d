package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Permutations;
import org.unscramble.env.permutation.Whereabouts.Kind;
import org.unscramble.env.permutation.Whereabouts.Place;

/**
 * The inputs of {@code slots}, and then one for each two pieces that belong in one of the {@link Pairs}: where those <em>partners</em> are
 * now. Features of slots lose sight of two pieces once they are parted. These follow them, and so show which moves would join them.
 *
 * <p>An input does not say which pieces they are. Partners that the same moves would join share it.
 */
final class Partners {
    static final String NAME = "partners";

    /** Every two like pieces count, so a goal with few labels has too many. */
    private static final int MOST_FOR_EACH_SLOT = 12;

    private static final int MOST_INPUTS = 12_000;

    /** Two slots, the lesser first, and all that they show where some moves have taken joined pieces there. */
    private record Stance(int one, int other, BitSet values) {
        Stance after(StateMap move, int[] targets) {
            int first = targets[one];
            int second = targets[other];
            BitSet images = new BitSet();
            for (int both = values.nextSetBit(0); both >= 0; both = values.nextSetBit(both + 1)) {
                int ofFirst = move.values[first][both >>> Byte.SIZE] & 0xFF;
                int ofSecond = move.values[second][both & 0xFF] & 0xFF;
                images.set(first < second ? Joins.both(ofFirst, ofSecond) : Joins.both(ofSecond, ofFirst));
            }
            return new Stance(Math.min(first, second), Math.max(first, second), images);
        }
    }

    /** What an input stands for: two slots, and those of their stances that have the values there. */
    private record Sight(List<Integer> slots, BitSet stances) {}

    private final Map<List<Integer>, List<Stance>> stancesOfSlots;
    private final Map<Sight, Integer> inputs = new HashMap<>();

    private Partners(List<Stance> stances) {
        this.stancesOfSlots =
                stances.stream().collect(Collectors.groupingBy(stance -> List.of(stance.one, stance.other)));
    }

    /** Empty if the partners or their inputs are too many. */
    static Optional<Encoding> of(Packing packing, List<StateMap> moves, int[][] pairs) {
        List<Kind> kinds = Whereabouts.kindsOf(packing);
        List<Kind> ofPieces = kinds.stream()
                .flatMap(kind -> Collections.nCopies(kind.pieces(), kind).stream())
                .toList();
        List<int[]> partners = partners(packing, ofPieces, pairs);
        if (partners.size() > MOST_FOR_EACH_SLOT * packing.stateBytes()
                || kinds.stream().anyMatch(kind -> kind.places().size() > Whereabouts.VALUES)) {
            return Optional.empty();
        }
        List<Stance> stances = stances(packing, moves, pairs);
        if (stances.size() > MOST_INPUTS) {
            return Optional.empty();
        }
        Partners found = new Partners(stances);
        FeatureTables.Builder tables = new FeatureTables.Builder(packing).addSlots();
        tables.readAlso(Whereabouts.of(kinds, packing.stateBytes()));
        for (int[] two : partners) {
            List<Place> ofFirst = ofPieces.get(two[0]).places();
            List<Place> ofSecond = ofPieces.get(two[1]).places();
            tables.add(
                    List.of(tables.placeOf(two[0], ofFirst.size()), tables.placeOf(two[1], ofSecond.size())),
                    packing.inputs(),
                    read -> found.inputOf(ofFirst.get(read[0]), ofSecond.get(read[1])));
        }
        return found.inputs.size() > MOST_INPUTS
                ? Optional.empty()
                : Optional.of(tables.build(NAME, packing.inputs() + found.inputs.size()));
    }

    /** Each two pieces whose kinds the goal has in some pair. */
    private static List<int[]> partners(Packing packing, List<Kind> ofPieces, int[][] pairs) {
        byte[] goal = packing.pack(packing.solved);
        int[] firstOfKind = IntStream.range(0, goal.length)
                .map(cell -> ofPieces.stream()
                        .filter(kind -> kind.places().contains(new Place(cell, goal[cell] & 0xFF)))
                        .findFirst()
                        .orElseThrow()
                        .first())
                .toArray();
        Set<List<Integer>> paired = new HashSet<>();
        for (int[] pair : pairs) {
            paired.add(List.of(firstOfKind[pair[0]], firstOfKind[pair[1]]));
            paired.add(List.of(firstOfKind[pair[1]], firstOfKind[pair[0]]));
        }
        return IntStream.range(0, goal.length)
                .boxed()
                .flatMap(other -> IntStream.range(0, other).mapToObj(one -> new int[] {one, other}))
                .filter(two -> paired.contains(List.of(
                        ofPieces.get(two[0]).first(), ofPieces.get(two[1]).first())))
                .toList();
    }

    /** All that moves make of the joined pairs. It stops once they are too many. */
    private static List<Stance> stances(Packing packing, List<StateMap> moves, int[][] pairs) {
        BitSet[] joined = Joins.joinedValues(packing, moves, pairs);
        List<Stance> stances = IntStream.range(0, pairs.length)
                .mapToObj(pair -> new Stance(pairs[pair][0], pairs[pair][1], joined[pair]))
                .collect(Collectors.toCollection(ArrayList::new));
        Set<Stance> known = new HashSet<>(stances);
        List<int[]> targets =
                moves.stream().map(move -> Permutations.invert(move.sources)).toList();
        for (int next = 0; next < stances.size() && stances.size() <= MOST_INPUTS; next++) {
            for (int move = 0; move < moves.size(); move++) {
                Stance image = stances.get(next).after(moves.get(move), targets.get(move));
                if (known.add(image)) {
                    stances.add(image);
                }
            }
        }
        return stances;
    }

    /** Numbers the inputs as they first occur. No state has two pieces in one slot, so any will do there. */
    private int inputOf(Place one, Place other) {
        if (one.cell() >= other.cell()) {
            return one.cell() == other.cell() ? 0 : inputOf(other, one);
        }
        List<Integer> slots = List.of(one.cell(), other.cell());
        List<Stance> there = stancesOfSlots.getOrDefault(slots, List.of());
        BitSet having = new BitSet();
        for (int stance = 0; stance < there.size(); stance++) {
            having.set(stance, there.get(stance).values.get(Joins.both(one.value(), other.value())));
        }
        return inputs.computeIfAbsent(new Sight(slots, having), unseen -> inputs.size());
    }
}

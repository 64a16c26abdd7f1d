package org.unscramble.env.permutation.goals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.Orbit;
import org.unscramble.env.permutation.Packing;
import org.unscramble.env.permutation.notation.Dialect;

/** The ways to give each slot that a partial goal names one of a state's pieces, from that slot's own orbit. */
final class Matching {
    private static final int FREE = -1;

    /** A piece, by the slot that it has in the state, in a twist that fits. */
    private record Choice(int piece, List<String> value) {}

    private final List<Orbit> orbits;
    private final List<String> goal;
    private final List<String> state;

    /** By orbit and slot. A slot that does not matter has none. */
    private final List<List<List<Choice>>> choices;

    Matching(Packing whole, List<String> goal, List<String> state) {
        this.orbits = whole.orbits;
        this.goal = goal;
        this.state = state;
        this.choices = orbits.stream().map(this::choicesIn).toList();
    }

    private List<List<Choice>> choicesIn(Orbit orbit) {
        List<Choice> all = IntStream.range(0, orbit.slots.size())
                .boxed()
                .flatMap(piece -> orbit.twisted(orbit.labelsAt(piece, state)).map(value -> new Choice(piece, value)))
                .toList();
        return IntStream.range(0, orbit.slots.size())
                .mapToObj(slot -> orbit.labelsAt(slot, goal))
                .map(pattern -> Masks.isBlank(pattern)
                        ? List.<Choice>of()
                        : all.stream()
                                .filter(choice -> Masks.fits(choice.value, pattern))
                                .toList())
                .toList();
    }

    /**
     * The state's pieces in a random arrangement that fits the goal.
     *
     * @throws UnsolvableException if there is none
     */
    List<String> draw(RandomGenerator random, Dialect dialect) {
        List<String> labels = new ArrayList<>(goal);
        for (int index = 0; index < orbits.size(); index++) {
            Orbit orbit = orbits.get(index);
            int[] holders = new int[orbit.slots.size()];
            Arrays.fill(holders, FREE);
            Deque<Integer> blanks = new ArrayDeque<>();
            for (int slot : Permutations.random(holders.length, random)) {
                if (Masks.isBlank(orbit.labelsAt(slot, goal))) {
                    blanks.add(slot);
                } else if (!serve(index, slot, holders, new BitSet(), labels, random)) {
                    throw new UnsolvableException("in the goal, " + dialect.describe(orbit.slots.get(slot), goal)
                            + ", which the moves cannot bring there");
                }
            }
            for (int piece = 0; piece < holders.length; piece++) {
                if (holders[piece] == FREE) {
                    int[] twist = orbit.twists.get(random.nextInt(orbit.twists.size()));
                    orbit.put(blanks.remove(), Definition.moved(orbit.labelsAt(piece, state), twist), labels);
                }
            }
        }
        return labels;
    }

    /** Kuhn's augmenting path: a piece that is taken is free to have, if its slot finds another. */
    private boolean serve(
            int orbit, int slot, int[] holders, BitSet asked, List<String> labels, RandomGenerator random) {
        List<Choice> fitting = choices.get(orbit).get(slot);
        for (int index : Permutations.random(fitting.size(), random)) {
            int piece = fitting.get(index).piece;
            if (!asked.get(piece)) {
                asked.set(piece);
                if (holders[piece] == FREE || serve(orbit, holders[piece], holders, asked, labels, random)) {
                    holders[piece] = slot;
                    orbits.get(orbit).put(slot, fitting.get(index).value, labels);
                    return true;
                }
            }
        }
        return false;
    }
}

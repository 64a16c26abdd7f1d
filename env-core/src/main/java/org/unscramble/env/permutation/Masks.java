package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PartialGoal;

/**
 * Blanks out what a partial goal ignores, so that it becomes the one goal of a puzzle with like pieces. For a cube's cross,
 * four edges keep their colours, and all other pieces are blank.
 *
 * @param masks for each orbit, what each of its values becomes
 */
record Masks(Packing whole, List<List<List<String>>> masks) {
    /** Empty if the goal leaves a choice, as when it asks for one of several like pieces. */
    static Optional<Masks> of(Packing whole, List<String> goal, Dialect dialect) {
        List<List<List<String>>> masks = new ArrayList<>();
        for (Orbit orbit : whole.orbits) {
            Set<List<String>> patterns = new HashSet<>();
            for (int slot = 0; slot < orbit.slots.size(); slot++) {
                List<String> pattern = orbit.labelsAt(slot, goal);
                if (orbit.values.stream().noneMatch(value -> fits(value, pattern))) {
                    throw new InvalidInputException("in the goal, " + dialect.describe(orbit.slots.get(slot), goal)
                            + ", which the moves cannot bring there");
                }
                orbit.twists.forEach(twist -> patterns.add(Definition.moved(pattern, twist)));
            }
            List<String> blank = Collections.nCopies(orbit.slots.get(0).length, PartialGoal.ANY);
            patterns.remove(blank);
            List<List<List<String>>> fitting = orbit.values.stream()
                    .map(value -> patterns.stream()
                            .filter(pattern -> fits(value, pattern))
                            .toList())
                    .toList();
            if (fitting.stream().anyMatch(some -> some.size() > 1)) {
                return Optional.empty();
            }
            masks.add(fitting.stream()
                    .map(some -> some.isEmpty() ? blank : some.get(0))
                    .toList());
        }
        return Optional.of(new Masks(whole, masks));
    }

    static boolean fits(List<String> labels, List<String> pattern) {
        return IntStream.range(0, labels.size())
                .allMatch(at -> pattern.get(at).equals(PartialGoal.ANY)
                        || pattern.get(at).equals(labels.get(at)));
    }

    /** Labels that are masked already stay as they are. */
    List<String> over(List<String> labels) {
        List<String> masked = new ArrayList<>(labels);
        for (int index = 0; index < masks.size(); index++) {
            Orbit orbit = whole.orbits.get(index);
            for (int slot = 0; slot < orbit.slots.size(); slot++) {
                int value = orbit.numberOf(orbit.labelsAt(slot, labels));
                for (int side = 0; value >= 0 && side < orbit.slots.get(slot).length; side++) {
                    masked.set(
                            orbit.slots.get(slot)[side],
                            masks.get(index).get(value).get(side));
                }
            }
        }
        return masked;
    }
}

package org.unscramble.env.permutation.goals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Orbit;
import org.unscramble.env.permutation.Packing;

/**
 * Blanks out what a partial goal ignores, so that it becomes the one goal of a puzzle with like pieces. For a cube's cross,
 * four edges keep their colours, and all other pieces are blank. A piece's mask depends on its labels alone, so a state with
 * as many pieces of each mask as the goal has is solved just when its masked form is.
 */
final class Masks {
    private final Packing whole;

    /** For each orbit, what the goal asks of its slots, in every twist. */
    private final List<Set<List<String>>> patterns = new ArrayList<>();

    /** For each orbit and each of its values, the patterns that it fits. */
    private final List<List<List<List<String>>>> fitting = new ArrayList<>();

    Masks(Packing whole, List<String> goal) {
        this.whole = whole;
        for (Orbit orbit : whole.orbits) {
            Set<List<String>> asked = IntStream.range(0, orbit.slots.size())
                    .mapToObj(slot -> orbit.labelsAt(slot, goal))
                    .filter(pattern -> !isBlank(pattern))
                    .flatMap(orbit::twisted)
                    .collect(Collectors.toSet());
            patterns.add(asked);
            fitting.add(
                    orbit.values.stream().map(value -> fittedBy(value, asked)).toList());
        }
    }

    static boolean fits(List<String> labels, List<String> pattern) {
        return IntStream.range(0, labels.size())
                .allMatch(at -> pattern.get(at).equals(PartialGoal.ANY)
                        || pattern.get(at).equals(labels.get(at)));
    }

    static boolean isBlank(List<String> pattern) {
        return pattern.stream().allMatch(PartialGoal.ANY::equals);
    }

    /** Empty if a piece fits several patterns, and so leaves a choice. Labels that are masked already stay as they are. */
    Optional<List<String>> over(List<String> labels) {
        List<String> masked = new ArrayList<>(Collections.nCopies(labels.size(), PartialGoal.ANY));
        for (int index = 0; index < patterns.size(); index++) {
            Orbit orbit = whole.orbits.get(index);
            for (int slot = 0; slot < orbit.slots.size(); slot++) {
                List<String> piece = orbit.labelsAt(slot, labels);
                List<List<String>> masks = orbit.numberOf(piece) < 0
                        ? fittedBy(piece, patterns.get(index))
                        : fitting.get(index).get(orbit.numberOf(piece));
                if (masks.size() > 1) {
                    return Optional.empty();
                } else if (masks.size() == 1) {
                    orbit.put(slot, masks.get(0), masked);
                }
            }
        }
        return Optional.of(masked);
    }

    private static List<List<String>> fittedBy(List<String> piece, Set<List<String>> patterns) {
        return patterns.stream().filter(pattern -> fits(piece, pattern)).toList();
    }
}

package org.unscramble.env.twisty;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Orbit;
import org.unscramble.env.permutation.Packing;

/**
 * Finds which face each of a user's symbols belongs to: a naming under which every piece exists. Stickers that never move
 * decide it where there are some, and else the first corner does.
 */
final class Colours {
    private record Slot(Orbit orbit, int number) {}

    private final List<String> solved;
    private final List<Slot> slots;
    final Packing pieces;

    Colours(List<String> solved, List<int[]> motions) {
        this.solved = solved;
        this.pieces = new Packing(solved, motions);
        this.slots = pieces.orbits.stream()
                .sorted(Comparator.<Orbit, Boolean>comparing(orbit -> orbit.values.size() > 1)
                        .thenComparing(orbit -> -orbit.slots.get(0).length))
                .flatMap(orbit -> IntStream.range(0, orbit.slots.size()).mapToObj(number -> new Slot(orbit, number)))
                .toList();
    }

    boolean hasFixedStickers() {
        return slots.get(0).orbit.values.size() == 1;
    }

    /** The positions of the stickers that never move. */
    IntStream fixed() {
        return slots.stream()
                .filter(slot -> slot.orbit.values.size() == 1)
                .flatMapToInt(slot -> IntStream.of(slot.orbit.slots.get(slot.number)));
    }

    /** Symbols that are the faces' own names keep them if they can. {@code refusal} gets a slot that fits no naming. */
    Map<String, String> naming(List<String> symbols, Function<int[], RuntimeException> refusal) {
        Map<String, String> own = new HashMap<>();
        solved.forEach(face -> own.put(face, face));
        int[] deepest = {0};
        return extend(own, 0, symbols, new int[1])
                .or(() -> extend(Map.of(), 0, symbols, deepest))
                .orElseThrow(() -> {
                    Slot slot = slots.get(deepest[0]);
                    return refusal.apply(slot.orbit.slots.get(slot.number));
                });
    }

    private Optional<Map<String, String>> extend(
            Map<String, String> naming, int next, List<String> symbols, int[] deepest) {
        if (next == slots.size()) {
            return Optional.of(naming);
        }
        deepest[0] = Math.max(deepest[0], next);
        Slot slot = slots.get(next);
        List<String> shown = slot.orbit.labelsAt(slot.number, symbols);
        if (shown.contains(PartialGoal.ANY)) {
            return extend(naming, next + 1, symbols, deepest);
        }
        for (List<String> value : Stream.concat(
                        Stream.of(slot.orbit.labelsAt(slot.number, solved)), slot.orbit.values.stream())
                .distinct()
                .toList()) {
            Optional<Map<String, String>> found =
                    with(naming, shown, value).flatMap(more -> extend(more, next + 1, symbols, deepest));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Map<String, String>> with(
            Map<String, String> naming, List<String> symbols, List<String> faces) {
        Map<String, String> more = naming;
        for (int side = 0; side < symbols.size(); side++) {
            if (!more.containsKey(symbols.get(side)) && !more.containsValue(faces.get(side))) {
                more = new HashMap<>(more);
                more.put(symbols.get(side), faces.get(side));
            }
            if (!faces.get(side).equals(more.get(symbols.get(side)))) {
                return Optional.empty();
            }
        }
        return Optional.of(more);
    }
}

package org.unscramble.env.permutation.notation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unscramble.env.Permutations;

/**
 * The names that a scramble may use.
 *
 * @param steps for each name, the motions that it makes one after another
 * @param bracketed the same for names that stand in square brackets, as a cube's rotations once did
 * @param refused for a name that is known but not allowed here, why
 */
public record Vocabulary(
        int positions,
        Map<String, List<int[]>> steps,
        Map<String, List<int[]>> bracketed,
        Map<String, String> refused) {
    private static final Pattern CAPITALS = Pattern.compile("[A-Z]{2,}");

    public Vocabulary(int positions, Map<String, List<int[]>> steps) {
        this(positions, steps, Map.of(), Map.of());
    }

    /** The longest that the text has at this place. */
    Optional<String> nameAt(String text, int at) {
        return Stream.concat(steps.keySet().stream(), refused.keySet().stream())
                .filter(name -> text.startsWith(name, at))
                .max(Comparator.comparingInt(String::length));
    }

    /** Where a face has several capitals, such as BR, BF may be a face in another program's naming. */
    boolean mayBeOneName(String joined) {
        return CAPITALS.matcher(joined).matches() && steps.keySet().stream().anyMatch(CAPITALS.asMatchPredicate());
    }

    public int[] motionOf(String name) {
        return Objects.requireNonNull(steps.get(name)).stream()
                .reduce(Permutations.identity(positions), Permutations::compose);
    }
}

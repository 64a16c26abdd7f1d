package org.unscramble.env.permutation;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.permutation.notation.Vocabulary;

/**
 * Which moves a puzzle has, where a name stands for a turn with its powers.
 *
 * @param metric in quarter, a turn and its inverse are moves. In half, every power is.
 * @param moves the names, such as R,U2, if not the puzzle's usual ones
 */
public record MoveChoice(String metric, Optional<String> moves) {
    /** The parameters that differ from the usual ones. */
    public Map<String, String> variant(List<String> usual) {
        Map<String, String> variant = new TreeMap<>();
        if (metric.equals("half")) {
            variant.put("metric", metric);
        }
        if (!names(usual).equals(usual)) {
            variant.put("moves", String.join(",", names(usual)));
        }
        return variant;
    }

    /** A turn that an earlier one makes too is left out. */
    public Map<String, int[]> among(Vocabulary vocabulary, List<String> usual) {
        Map<String, int[]> chosen = new LinkedHashMap<>();
        Set<IntBuffer> made = new HashSet<>(Set.of(IntBuffer.wrap(Permutations.identity(vocabulary.positions()))));
        for (String name : names(usual)) {
            Matcher powered = Pattern.compile("(.+?)([2-9]?)'?").matcher(name);
            boolean isPower = !vocabulary.steps().containsKey(name) && powered.matches();
            String base = isPower ? powered.group(1) : name;
            if (!vocabulary.steps().containsKey(base)) {
                throw InvalidInputException.unknown(
                        "move", name, new TreeSet<>(vocabulary.steps().keySet()));
            }
            int step = isPower && !powered.group(2).isEmpty() ? Integer.parseInt(powered.group(2)) : 1;
            int[] turn = vocabulary.motionOf(base);
            int[] unit = Collections.nCopies(step, turn).stream()
                    .reduce(Permutations::compose)
                    .orElseThrow();
            int[] power = unit;
            for (int times = step; !Arrays.equals(power, Permutations.identity(unit.length)); times += step) {
                String suffix = times == 1 ? "" : Integer.toString(times);
                if (made.add(IntBuffer.wrap(power))) {
                    chosen.put(base + suffix, power);
                }
                if (made.add(IntBuffer.wrap(Permutations.invert(power)))) {
                    chosen.put(base + suffix + "'", Permutations.invert(power));
                }
                Definition.checkMoves(Math.max(1, chosen.size()));
                power = metric.equals("half") ? Permutations.compose(power, unit) : Permutations.identity(unit.length);
            }
        }
        return chosen;
    }

    public List<String> names(List<String> usual) {
        return moves.map(text -> Stream.of(text.split("[\\s,<>]+"))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList())
                .orElse(usual);
    }
}

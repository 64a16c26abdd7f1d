package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.Rules;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.Motions;
import org.unscramble.env.permutation.notation.ScrambleParser;
import org.unscramble.env.permutation.notation.Vocabulary;

/**
 * What the names of a KPuzzle or a .tws file stand for.
 *
 * @param names those that it defines, in their order
 * @param usual those that solutions use: neither rotations of the whole puzzle, nor other names for moves
 * @param rotations the motions of the former
 */
record NamedMoves(Vocabulary vocabulary, List<String> names, List<String> usual, List<int[]> rotations) {
    private static final Pattern OF_A_ROTATION = Pattern.compile("[xyz][0-9]*'?|[A-Z_]+v");

    /** Those of a dodecahedron, with its mirror images. */
    private static final int MOST_GRIPS = 120;

    /** Each of the {@code derived} moves is a sequence of others, which may be derived too. {@code areAliases} keeps them all to scrambles. */
    static NamedMoves of(int positions, Map<String, int[]> plain, Map<String, String> derived, boolean areAliases) {
        List<String> names = Stream.concat(plain.keySet().stream(), derived.keySet().stream())
                .map(name -> Entries.name(name, "move"))
                .distinct()
                .toList();
        Definition.checkMoves(names.size());
        Vocabulary vocabulary = resolved(positions, plain, derived);
        Map<Boolean, List<String>> byName = names.stream()
                .collect(Collectors.partitioningBy(name ->
                        OF_A_ROTATION.matcher(name).matches()
                                || (name.endsWith("v") && names.contains(name.substring(0, name.length() - 1)))));
        List<int[]> turns = byName.getOrDefault(false, List.of()).stream()
                .map(vocabulary::motionOf)
                .toList();
        Set<String> rotations = byName.getOrDefault(true, List.of()).stream()
                .filter(name -> !turns.isEmpty() && movesMostPositions(vocabulary.motionOf(name)))
                .filter(name -> !name.endsWith("v") || renamesMostTurns(vocabulary.motionOf(name), turns))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (int before = 0; rotations.size() > before; ) {
            before = rotations.size();
            derived.forEach((name, moves) -> {
                if (!plain.containsKey(name)
                        && namesIn(moves)
                                .allMatch(word -> rotations.contains(word)
                                        || rotations.contains(word.replaceFirst("[0-9]+$", "")))) {
                    rotations.add(name);
                }
            });
        }
        List<String> usual = names.stream()
                .filter(name -> !rotations.contains(name) && !name.endsWith("_PLUSPLUS_"))
                .filter(name -> plain.containsKey(name)
                        || !(areAliases
                                || namesIn(derived.getOrDefault(name, "")).count() == 1))
                .toList();
        CubingNames.addTo(vocabulary, names, rotations);
        return new NamedMoves(
                vocabulary,
                names,
                usual,
                rotations.stream().map(vocabulary::motionOf).toList());
    }

    /** Every product of the rotations, the identity first. */
    List<int[]> grips() {
        List<int[]> grips = new ArrayList<>(List.of(Permutations.identity(vocabulary.positions())));
        Set<IntBuffer> known = new HashSet<>(Set.of(IntBuffer.wrap(grips.get(0))));
        for (int next = 0; next < grips.size() && grips.size() <= MOST_GRIPS; next++) {
            for (int[] rotation : rotations) {
                int[] grip = Permutations.compose(grips.get(next), rotation);
                if (known.add(IntBuffer.wrap(grip))) {
                    grips.add(grip);
                }
            }
        }
        return grips.size() > MOST_GRIPS || rotations.isEmpty() ? List.of() : grips;
    }

    private static boolean movesMostPositions(int[] motion) {
        return 2
                        * IntStream.range(0, motion.length)
                                .filter(position -> motion[position] != position)
                                .count()
                > motion.length;
    }

    /** Held another way, a turn is another turn. A definition need not list them all. */
    private static boolean renamesMostTurns(int[] rotation, List<int[]> turns) {
        Motions known = new Motions(Stream.concat(turns.stream(), turns.stream().map(Permutations::invert))
                .toList());
        int[] back = Permutations.invert(rotation);
        return 2
                        * turns.stream()
                                .filter(turn ->
                                        known.numberOf(Permutations.compose(Permutations.compose(back, turn), rotation))
                                                != Rules.NO_MOVE)
                                .count()
                >= turns.size();
    }

    /** With their counts. */
    private static Stream<String> namesIn(String moves) {
        return Stream.of(moves.split("[\\s\\[\\](),:']+")).filter(word -> !word.matches("[0-9]*"));
    }

    private static Vocabulary resolved(int positions, Map<String, int[]> plain, Map<String, String> derived) {
        Map<String, List<int[]>> steps = new HashMap<>();
        plain.forEach((name, motion) -> steps.put(name, List.of(motion)));
        Map<String, String> waiting = new LinkedHashMap<>();
        derived.keySet().forEach(name -> waiting.put(name, "is defined by itself, or by a wrong move"));
        waiting.keySet().removeAll(plain.keySet());
        Vocabulary vocabulary = new Vocabulary(positions, steps, Map.of(), waiting);
        for (int before = Integer.MAX_VALUE; !waiting.isEmpty(); ) {
            boolean isStuck = waiting.size() == before;
            before = waiting.size();
            for (String name : List.copyOf(waiting.keySet())) {
                try {
                    steps.put(
                            name,
                            List.of(ScrambleParser.parse(Objects.requireNonNull(derived.get(name)), vocabulary)
                                    .motion()));
                    waiting.remove(name);
                } catch (InvalidInputException e) {
                    if (isStuck) {
                        throw new InvalidInputException(
                                "in the derived move " + quote(name) + ": " + e.getMessage(), e);
                    }
                }
            }
        }
        return vocabulary;
    }
}

package org.unscramble.env.definitions;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Permutations;
import org.unscramble.env.permutation.notation.LayerNames;
import org.unscramble.env.permutation.notation.ScrambleParser;
import org.unscramble.env.permutation.notation.Vocabulary;

/** The names that cubing.js's scrambles use, and that its exported definitions leave out. A definition's own names win. */
final class CubingNames {
    private static final Pattern OF_SQUARE_ONE = Pattern.compile("\\(\\s*(-?)([0-9]+)\\s*,\\s*(-?)([0-9]+)\\s*\\)");
    private static final int HOURS = 12;

    private final Vocabulary vocabulary;
    private final Map<String, List<int[]>> steps;

    private CubingNames(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.steps = vocabulary.steps();
    }

    static void addTo(Vocabulary vocabulary, List<String> names, Set<String> rotations) {
        CubingNames adding = new CubingNames(vocabulary);
        rotations.stream()
                .filter(name -> name.endsWith("v"))
                .forEach(name -> adding.addAxis(name.substring(0, name.length() - 1), names));
        adding.addOfSolids();
        names.forEach(adding::addSigned);
    }

    /** Square-1's pairs and slashes, in the names of its definition. */
    static String spelledOut(String scramble, Vocabulary vocabulary) {
        return vocabulary.steps().containsKey("_SLASH_")
                ? OF_SQUARE_ONE
                        .matcher(scramble)
                        .replaceAll(" U_SQ_$2$1 D_SQ_$4$3 ")
                        .replace('-', '\'')
                        .replaceAll("(?<!/)/(?!/)", " _SLASH_ ")
                : scramble;
    }

    /** An axis is a face's layers and those of the opposite face, which is the one with which they make the rotation. */
    private void addAxis(String face, List<String> names) {
        List<int[]> near = layersOf(face);
        for (String opposite : names.stream()
                .filter(name -> name.matches("[A-Z]+") && !name.equals(face))
                .toList()) {
            List<int[]> far = reversed(layersOf(opposite));
            // Both faces may name the middle layer.
            for (int shared = 0; shared <= 1 && shared < far.size() && !near.isEmpty(); shared++) {
                List<int[]> layers =
                        Stream.concat(near.stream(), far.stream().skip(shared)).toList();
                if (Arrays.equals(
                        layers.stream().reduce(Permutations::compose).orElseThrow(), vocabulary.motionOf(face + "v"))) {
                    addLayers(face, layers);
                    addLayers(opposite, reversed(layers));
                    return;
                }
            }
        }
    }

    private List<int[]> layersOf(String face) {
        return Stream.iterate(1, layer -> layer + 1)
                .map(layer -> (layer == 1 ? "" : layer) + face)
                .takeWhile(steps::containsKey)
                .map(vocabulary::motionOf)
                .toList();
    }

    /** The same layers from the other side. */
    private static List<int[]> reversed(List<int[]> layers) {
        return IntStream.rangeClosed(1, layers.size())
                .mapToObj(back -> Permutations.invert(layers.get(layers.size() - back)))
                .toList();
    }

    /** On the Pyraminx, a small letter is a tip, and its capital two layers. */
    private void addLayers(String face, List<int[]> layers) {
        String small = face.toLowerCase(Locale.ROOT);
        steps.putIfAbsent(
                face + "v",
                List.of(layers.stream().reduce(Permutations::compose).orElseThrow()));
        if (layers.size() > 2) {
            LayerNames.ofRanges(face, layers).forEach(steps::putIfAbsent);
            for (int layer = 2; layer <= layers.size(); layer++) {
                steps.putIfAbsent(layer + face, List.of(layers.get(layer - 1)));
                steps.putIfAbsent(layer + face + "w", layers.subList(0, layer));
                steps.putIfAbsent(layer + small, layers.subList(0, layer));
            }
            Stream.of(face + "w", small, face.toUpperCase(Locale.ROOT))
                    .forEach(name -> steps.putIfAbsent(name, layers.subList(0, 2)));
        }
    }

    /** Cubes are known by quarter turns, and dodecahedra by fifths. */
    private void addOfSolids() {
        if (hasOrder("Uv", 4)) {
            Map.of("x", "Rv", "y", "Uv", "z", "Fv").forEach(this::derive);
            int layers = layersOf("U").size();
            if (layers % 2 == 1 && layers > 1) {
                Map.of("M", "L", "E", "D", "S", "F").forEach((slice, face) -> derive(slice, (layers + 1) / 2 + face));
            }
        } else if (hasOrder("Uv", 5)) {
            Map.of("y", "Uv", "x2", "DL_Lv", "R++", "Lv2' L2", "R--", "Lv2 L2'", "D++", "Uv2' U2", "D--", "Uv2 U2'")
                    .forEach(this::derive);
        }
    }

    private boolean hasOrder(String name, int order) {
        return steps.containsKey(name)
                && Arrays.equals(
                        ScrambleParser.parse("(" + name + ")" + order, vocabulary)
                                .motion(),
                        Permutations.identity(vocabulary.positions()));
    }

    /** Unless the definition lacks one of the moves. */
    private void derive(String name, String moves) {
        if (Stream.of(moves.split(" ", -1)).allMatch(move -> steps.containsKey(move.replaceFirst("2?'?$", "")))) {
            steps.putIfAbsent(
                    name, ScrambleParser.parse(moves, vocabulary).steps().orElseThrow());
        }
    }

    /** A KPuzzle spells the Megaminx's R++ as R_PLUSPLUS_, and the Clock's U1+ as U_PLUS_. */
    private void addSigned(String name) {
        int[] motion = vocabulary.motionOf(name);
        if (name.endsWith("_PLUSPLUS_")) {
            steps.put(name.replace("_PLUSPLUS_", "++"), List.of(motion));
            steps.put(name.replace("_PLUSPLUS_", "--"), List.of(Permutations.invert(motion)));
        }
        for (int hours = 0; hours <= HOURS && name.endsWith("_PLUS_"); hours++) {
            List<int[]> turns =
                    hours == 0 ? List.of(Permutations.identity(motion.length)) : Collections.nCopies(hours, motion);
            steps.putIfAbsent(name.replace("_PLUS_", hours + "+"), turns);
            steps.putIfAbsent(name.replace("_PLUS_", hours + "-"), reversed(turns));
        }
    }
}

package org.unscramble.env.cube;

import static org.unscramble.env.cube.Facelets.FACES;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.permutation.LayerNames;
import org.unscramble.env.permutation.ScrambleParser;
import org.unscramble.env.permutation.Vocabulary;

/** What a scramble of either cube may name, as permutations of the 54 facelets. */
final class Turns {
    private static final Vocabulary OF_THREE = tabulate(true);
    private static final Vocabulary OF_TWO = tabulate(false);

    private Turns() {}

    static ScrambleParser.Sequence parse(String scramble, Size size) {
        return ScrambleParser.parse(scramble, size.hasCentres() ? OF_THREE : OF_TWO);
    }

    private static Vocabulary tabulate(boolean hasMiddle) {
        Map<String, List<int[]>> turns = new HashMap<>();
        Map<String, List<int[]>> ofMiddle = new HashMap<>();
        Map<String, List<int[]>> bracketed = new HashMap<>();
        for (int face = 0; face < FACES.length(); face++) {
            String letter = FACES.substring(face, face + 1);
            List<int[]> wide = List.of(Facelets.turn(face, layer -> layer >= 0));
            turns.put(letter, List.of(Facelets.turn(face, layer -> layer == 1)));
            ofMiddle.putAll(Map.of(letter + "w", wide, letter.toLowerCase(Locale.ROOT), wide));
            int axis = face;
            LayerNames.ofRanges(
                            letter,
                            IntStream.of(1, 0, -1)
                                    .mapToObj(depth -> Facelets.turn(axis, layer -> layer == depth))
                                    .toList())
                    .forEach((name, layers) -> ofMiddle.put(
                            name,
                            List.of(layers.stream()
                                    .reduce(Permutations::compose)
                                    .orElseThrow())));
            bracketed.put(letter.toLowerCase(Locale.ROOT), List.of(Facelets.turn(face, layer -> true)));
        }
        for (int axis = 0; axis < 3; axis++) {
            ofMiddle.put(
                    "MES".substring(axis, axis + 1),
                    List.of(Facelets.turn(FACES.indexOf("LDF".charAt(axis)), layer -> layer == 0)));
            turns.put(
                    "xyz".substring(axis, axis + 1),
                    List.of(Facelets.turn(FACES.indexOf("RUF".charAt(axis)), layer -> true)));
        }
        Map<String, String> refused = new HashMap<>();
        if (hasMiddle) {
            turns.putAll(ofMiddle);
        } else {
            ofMiddle.keySet().forEach(name -> refused.put(name, "turns a middle layer, which cube2 does not have"));
        }
        return new Vocabulary(Facelets.COUNT, turns, bracketed, refused);
    }
}

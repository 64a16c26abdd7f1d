package org.unscramble.env.cube;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.twisty.CubeShape;
import org.unscramble.env.twisty.CubeText;

/** A cube as its owner sees it: a symbol on each facelet, whether or not they make sense. */
record Stickers(CubeShape shape, int[] symbols) {
    private static final int FACES = CubeText.FACES.length();

    /** The solved cube, lettered U R F D L B. */
    static Stickers solved(CubeShape shape) {
        return new Stickers(shape, String.join("", shape.solved).chars().toArray());
    }

    /** The positions that no move changes, so that their colours name the faces: the centres, or else the corner at DBL. */
    static int[] anchors(CubeShape shape) {
        return shape.slots.stream()
                .filter(slot -> hasCentres(shape)
                        ? slot.length == 1
                        : shape.facesOf(slot).containsAll(List.of("D", "B", "L")))
                .flatMapToInt(IntStream::of)
                .sorted()
                .toArray();
    }

    Stickers moved(int[] motion) {
        return new Stickers(shape, Permutations.compose(Permutations.invert(motion), symbols));
    }

    /** This cube turned in the hand to match another in the same symbols. One in other symbols stays as it is. */
    Stickers heldLike(Stickers other) {
        if (!counts().equals(other.counts())) {
            return this;
        }
        int[] anchors = anchors(shape);
        return shape.rotations.stream()
                .map(this::moved)
                .filter(held ->
                        IntStream.of(anchors).allMatch(facelet -> held.symbols[facelet] == other.symbols[facelet]))
                .filter(held -> held.faceSymbols().equals(other.faceSymbols()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "the cube and its goal have their colours in different arrangements"));
    }

    /** Where each sticker has gone from its home. Refuses a cube that cannot be assembled, but not one that cannot be solved. */
    int[] motion() {
        Map<Integer, Integer> counts = counts();
        if (counts.values().stream().anyMatch(count -> count != shape.side * shape.side)) {
            throw new InvalidInputException(
                    "a cube has six colours, " + (hasCentres(shape) ? "nine" : "four") + " of each, but this has "
                            + counts.entrySet().stream()
                                    .limit(2L * FACES)
                                    .map(count -> count.getValue() + " of " + show(count.getKey()))
                                    .collect(Collectors.joining(", "))
                            + (counts.size() > 2 * FACES ? " and more" : ""));
        }
        return Diagnosis.motionOf(shape, facesBy(faceSymbols()), symbols);
    }

    /** The face to which each sticker belongs. Refuses a cube that cannot be assembled. */
    int[] faces() {
        return Permutations.compose(Permutations.invert(motion()), solvedFaces(shape));
    }

    static int[] solvedFaces(CubeShape shape) {
        return shape.solved.stream().mapToInt(CubeText.FACES::indexOf).toArray();
    }

    private static boolean hasCentres(CubeShape shape) {
        return shape.side % 2 == 1;
    }

    /** How many stickers show each symbol. */
    private Map<Integer, Integer> counts() {
        Map<Integer, Integer> counts = new TreeMap<>();
        IntStream.of(symbols).forEach(symbol -> counts.merge(symbol, 1, Integer::sum));
        return counts;
    }

    private int[] facesBy(List<Integer> faceSymbols) {
        return IntStream.of(symbols).map(faceSymbols::indexOf).toArray();
    }

    /** The symbol that belongs on each face. */
    private List<Integer> faceSymbols() {
        List<Integer> anchored = IntStream.of(anchors(shape))
                .mapToObj(facelet -> symbols[facelet])
                .toList();
        for (int i = 0; i < anchored.size(); i++) {
            int first = anchored.indexOf(anchored.get(i));
            if (first != i) {
                throw new InvalidInputException(
                        hasCentres(shape)
                                ? "the centres of " + CubeText.FACES.charAt(first) + " and " + CubeText.FACES.charAt(i)
                                        + " are both " + show(anchored.get(i))
                                : "the corner at DBL shows " + show(anchored.get(i))
                                        + " twice, a piece that cannot exist");
            }
        }
        return hasCentres(shape) ? anchored : withBestOpposites(anchored);
    }

    /** The held corner names D, L and B. The other three go where most corners make sense, even with a slip in one. */
    private List<Integer> withBestOpposites(List<Integer> anchored) {
        List<Integer> others = new ArrayList<>(counts().keySet());
        others.removeAll(anchored);
        List<List<Integer>> candidates = new ArrayList<>();
        for (int order = 0; order < 6; order++) {
            candidates.add(Stream.concat(others.stream(), anchored.stream()).toList());
            Collections.swap(others, order % 2, order % 2 + 1);
        }
        return Collections.max(
                candidates, Comparator.comparingLong(faces -> Diagnosis.possibleCorners(shape, facesBy(faces))));
    }

    private static String show(int symbol) {
        return quote(Character.toString(symbol));
    }
}

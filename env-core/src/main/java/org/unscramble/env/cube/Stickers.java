package org.unscramble.env.cube;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Picture;
import org.unscramble.env.twisty.Net;

/** A cube as its owner sees it: a symbol on each of the 54 facelets that its size has, whether or not they make sense. */
record Stickers(Size size, int[] symbols) {
    private static final int FACES = Facelets.FACES.length();

    /** The solved cube, lettered U R F D L B. */
    static Stickers solved(Size size) {
        return new Stickers(
                size,
                IntStream.range(0, Facelets.COUNT)
                        .map(facelet -> Facelets.FACES.charAt(Facelets.face(facelet)))
                        .toArray());
    }

    Stickers moved(int[] motion) {
        int[] moved = new int[Facelets.COUNT];
        for (int facelet = 0; facelet < Facelets.COUNT; facelet++) {
            moved[motion[facelet]] = symbols[facelet];
        }
        return new Stickers(size, moved);
    }

    Picture draw() {
        return Net.draw(
                size.side,
                IntStream.of(size.facelets).map(facelet -> symbols[facelet]).toArray());
    }

    /** How many stickers show each symbol. */
    Map<Integer, Integer> counts() {
        Map<Integer, Integer> counts = new TreeMap<>();
        Arrays.stream(size.facelets).forEach(facelet -> counts.merge(symbols[facelet], 1, Integer::sum));
        return counts;
    }

    /** This cube turned in the hand to match another in the same symbols. One in other symbols stays as it is. */
    Stickers heldLike(Stickers other) {
        if (!counts().equals(other.counts())) {
            return this;
        }
        return Facelets.rotations().stream()
                .map(this::moved)
                .filter(held -> Arrays.stream(size.anchors)
                        .allMatch(facelet -> held.symbols[facelet] == other.symbols[facelet]))
                .filter(held -> held.faceSymbols().equals(other.faceSymbols()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "the cube and its goal have their colours in different arrangements"));
    }

    /** Refuses a cube that cannot be assembled, but not one that cannot be solved. */
    byte[] toState() {
        Map<Integer, Integer> counts = counts();
        if (counts.values().stream().anyMatch(count -> count != size.side * size.side)) {
            throw new InvalidInputException(
                    "a cube has six colours, " + (size.hasCentres() ? "nine" : "four") + " of each, but this has "
                            + counts.entrySet().stream()
                                    .limit(2L * FACES)
                                    .map(count -> count.getValue() + " of " + show(count.getKey()))
                                    .collect(Collectors.joining(", "))
                            + (counts.size() > 2 * FACES ? " and more" : ""));
        }
        List<Integer> faces = faceSymbols();
        return Colouring.toState(
                size, colours(faces), faces.stream().mapToInt(Integer::intValue).toArray());
    }

    /** The face to which each sticker belongs, or 0 where this size has none. Refuses a cube that cannot be assembled. */
    int[] faces() {
        toState();
        int[] all = colours(faceSymbols());
        int[] faces = new int[Facelets.COUNT];
        IntStream.of(size.facelets).forEach(facelet -> faces[facelet] = all[facelet]);
        return faces;
    }

    private int[] colours(List<Integer> faces) {
        return Arrays.stream(symbols).map(faces::indexOf).toArray();
    }

    /** The symbol that belongs on each face. */
    private List<Integer> faceSymbols() {
        List<Integer> anchored = Arrays.stream(size.anchors)
                .mapToObj(facelet -> symbols[facelet])
                .toList();
        for (int i = 0; i < anchored.size(); i++) {
            int first = anchored.indexOf(anchored.get(i));
            if (first != i) {
                throw new InvalidInputException(
                        size.hasCentres()
                                ? "the centres of " + Facelets.FACES.charAt(first) + " and " + Facelets.FACES.charAt(i)
                                        + " are both " + show(anchored.get(i))
                                : "the corner at DBL shows " + show(anchored.get(i))
                                        + " twice, a piece that cannot exist");
            }
        }
        return size.hasCentres() ? anchored : withBestOpposites(anchored);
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
                candidates, Comparator.comparingLong(faces -> Colouring.possibleCorners(colours(faces))));
    }

    private static String show(int symbol) {
        return quote(Character.toString(symbol));
    }
}

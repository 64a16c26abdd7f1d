package org.unscramble.env.cube;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.UnsolvableException;

/** The turns that count as one move each, face by face in the order U R F D L B. */
final class MoveSet {
    private static final Pattern GENERATOR = Pattern.compile("([URFDLB])(2?)'?");
    private static final List<String> SUFFIXES = List.of("", "", "2", "'");

    /** By {@code quarters} clockwise quarter turns. */
    record Turn(int face, int quarters) {
        int[] motion() {
            int[] quarter = Facelets.turn(face, layer -> layer == 1);
            return Stream.generate(() -> quarter)
                    .limit(quarters)
                    .reduce(Permutations::compose)
                    .orElseThrow();
        }

        @Override
        public String toString() {
            return Facelets.FACES.charAt(face) + SUFFIXES.get(quarters);
        }
    }

    final List<Turn> turns = new ArrayList<>();
    final List<int[]> motions;
    private final Size size;
    private final boolean halfTurnMetric;
    private final boolean onlyHalves;
    private @Nullable Subgroup reachable;

    /** {@code generators} is such as R,U or U,R2,F2. */
    MoveSet(Size size, boolean halfTurnMetric, String generators) {
        this.size = size;
        this.halfTurnMetric = halfTurnMetric;
        String letters = generators.replaceAll("[\\s,<>]", "").toUpperCase(Locale.ROOT);
        if (letters.isEmpty() || !GENERATOR.matcher(letters).replaceAll("").isEmpty()) {
            throw new InvalidInputException(
                    "the moves must be faces, such as R,U or U,R2,F2, not " + quote(generators));
        }
        Set<String> named = GENERATOR
                .matcher(letters)
                .results()
                .map(match -> match.group(1) + match.group(2))
                .collect(Collectors.toSet());
        this.onlyHalves = named.stream().allMatch(name -> name.endsWith("2"));
        for (int face = 0; face < Facelets.FACES.length(); face++) {
            String letter = Facelets.FACES.substring(face, face + 1);
            boolean quarters = named.contains(letter);
            if (quarters || named.contains(letter + "2")) {
                addTurns(face, quarters);
            }
        }
        this.motions = turns.stream().map(Turn::motion).toList();
    }

    Map<String, String> variant() {
        Map<String, String> variant = new TreeMap<>();
        if (halfTurnMetric) {
            variant.put("metric", "half");
        }
        if (isRestricted()) {
            variant.put("moves", generators());
        }
        return variant;
    }

    /** Whether these are all turns of faces, which leave the centres where they are. */
    static boolean areFaces(String generators) {
        return !Pattern.compile("[MES]|[URFDLB]w|(^|[,<])\\s*[2-9]")
                .matcher(generators)
                .find();
    }

    int lengthOfAMove() {
        return onlyHalves && !halfTurnMetric ? 2 : 1;
    }

    int inverse(int move) {
        return turns.indexOf(
                new Turn(turns.get(move).face(), 4 - turns.get(move).quarters()));
    }

    /** The fewest moves that turn a face by 0 to 3 quarters, with -1 for one that this set lacks. */
    IntStream making(int face, int quarters) {
        int whole = turns.indexOf(new Turn(face, quarters));
        int quarter = turns.indexOf(new Turn(face, 1));
        return quarters == 0
                ? IntStream.empty()
                : whole < 0 && quarters == 2 ? IntStream.of(quarter, quarter) : IntStream.of(whole);
    }

    /** In quarter turns, two equal moves are written as a half turn, which then counts 2. */
    String format(int[] moves) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < moves.length; ) {
            Turn turn = turns.get(moves[i]);
            boolean pair = !halfTurnMetric && !onlyHalves && i + 1 < moves.length && moves[i + 1] == moves[i];
            text.add((pair ? new Turn(turn.face(), 2) : turn).toString());
            i += pair ? 2 : 1;
        }
        return text.toString();
    }

    /** Whether a rotation or reflection of the whole cube takes these moves to themselves. */
    boolean isKeptBy(int[] symmetry) {
        return !isRestricted()
                || turns.stream()
                        .allMatch(turn -> turns.contains(
                                new Turn(Facelets.face(symmetry[Facelets.centre(turn.face())]), turn.quarters())));
    }

    void checkSolvable(byte[] state) {
        CubeGroup.checkInvariants(state);
        if (isRestricted() && !reachable().contains(state)) {
            throw new UnsolvableException("the moves " + generators() + " alone cannot solve this cube");
        }
    }

    synchronized Subgroup reachable() {
        if (reachable == null) {
            reachable = new Subgroup(
                    size.stateAfter(Facelets.identity()),
                    motions.stream().map(size::stateAfter).toList());
        }
        return reachable;
    }

    private void addTurns(int face, boolean quarters) {
        if (face >= size.turningFaces.length()) {
            throw new InvalidInputException("cube2 is held by its DBL corner, so its moves are among U, R and F");
        }
        if (!quarters && !halfTurnMetric && !onlyHalves) {
            throw new InvalidInputException(new Turn(face, 2) + " is one move only in the half-turn metric");
        }
        if (quarters) {
            turns.add(new Turn(face, 1));
            turns.add(new Turn(face, 3));
        }
        if (halfTurnMetric || onlyHalves) {
            turns.add(new Turn(face, 2));
        }
    }

    private boolean isRestricted() {
        return !generators().replace(",", "").equals(size.turningFaces);
    }

    private String generators() {
        return turns.stream()
                .filter(turn -> turn.quarters() == 1 || !turns.contains(new Turn(turn.face(), 1)))
                .map(Turn::toString)
                .collect(Collectors.joining(","));
    }
}

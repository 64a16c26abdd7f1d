package org.unscramble.env.cube;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.permutation.MoveChoice;
import org.unscramble.env.permutation.notation.Vocabulary;
import org.unscramble.env.twisty.CubeText;
import org.unscramble.env.twisty.Twisty;

/** A small cube's moves, face by face in the order U R F D L B however they were named, and what its scrambles may say. */
final class FaceTurns {
    private static final Pattern GENERATOR = Pattern.compile("([URFDLB]2?)'?");
    private static final Pattern NO_FACE = Pattern.compile("[MES]|[URFDLB]w|(^|[,<])\\s*[2-9]");
    private static final Pattern OF_THE_OUTSIDE = Pattern.compile("[URFDLBxyz]");

    /** Not 2R, which a larger cube has: R2U could then be read in two ways. */
    private static final Pattern OF_THE_MIDDLE = Pattern.compile("[MES]|(\\d-\\d)?([URFDLB]w|[urfdlb])");

    final Map<String, int[]> moves;
    final Map<String, String> variant;
    final Vocabulary vocabulary;
    final int lengthOfAMove;

    /** The faces that turn unless others are named. The 2×2×2 is held by its DBL corner, and so turns three. */
    private final List<String> faces;

    private final boolean pairsMoves;

    /** {@code generators} is such as R,U or U,R2,F2. */
    FaceTurns(Twisty twisty, String metric, Optional<String> generators) {
        this.faces = twisty.moves();
        this.vocabulary = vocabularyOf(twisty.vocabulary());
        List<String> names = generators.map(this::inOrder).orElse(faces);
        List<String> halves = names.stream().filter(name -> name.endsWith("2")).toList();
        boolean countsQuarters = metric.equals("quarter");
        if (countsQuarters && !halves.isEmpty() && !halves.equals(names)) {
            throw new InvalidInputException(halves.get(0) + " is one move only in the half-turn metric");
        }
        MoveChoice choice = new MoveChoice(metric, Optional.of(String.join(",", names)));
        this.moves = choice.among(vocabulary, faces);
        this.variant = choice.variant(faces);
        this.lengthOfAMove = countsQuarters && !halves.isEmpty() ? 2 : 1;
        this.pairsMoves = countsQuarters && halves.isEmpty();
    }

    /** Whether these are all turns of faces, which leave the centres where they are. */
    static boolean areFaces(String generators) {
        return !NO_FACE.matcher(generators).find();
    }

    /** Every turn of every face that a solution may turn, whatever the metric and the moves are. */
    List<int[]> allTurns() {
        return List.copyOf(new MoveChoice("half", Optional.empty())
                .among(vocabulary, faces)
                .values());
    }

    String format(int[] solution) {
        List<String> names = List.copyOf(moves.keySet());
        List<String> written = IntStream.of(solution).mapToObj(names::get).toList();
        return pairsMoves ? CubeText.withHalfTurns(written) : String.join(" ", written);
    }

    private List<String> inOrder(String generators) {
        String letters = generators.replaceAll("[\\s,<>]", "").toUpperCase(Locale.ROOT);
        if (letters.isEmpty() || !GENERATOR.matcher(letters).replaceAll("").isEmpty()) {
            throw new InvalidInputException(
                    "the moves must be faces, such as R,U or U,R2,F2, not " + quote(generators));
        }
        List<String> named = GENERATOR
                .matcher(letters)
                .results()
                .map(match -> match.group(1))
                .toList();
        if (!named.stream().allMatch(name -> faces.contains(name.substring(0, 1)))) {
            throw new InvalidInputException("cube2 is held by its DBL corner, so its moves are among U, R and F");
        }
        return faces.stream()
                .flatMap(face ->
                        Stream.of(face, face + "2").filter(named::contains).limit(1))
                .toList();
    }

    private static Vocabulary vocabularyOf(Vocabulary ofLayers) {
        boolean hasMiddle = ofLayers.steps().containsKey("M");
        Map<String, List<int[]>> steps = new HashMap<>();
        Map<String, String> refused = new HashMap<>();
        Stream.concat(ofLayers.steps().keySet().stream(), Stream.of("M", "E", "S"))
                .forEach(name -> {
                    boolean turnsMiddle = OF_THE_MIDDLE.matcher(name).matches();
                    if (turnsMiddle && !hasMiddle) {
                        refused.put(name, "turns a middle layer, which cube2 does not have");
                    } else if (turnsMiddle || OF_THE_OUTSIDE.matcher(name).matches()) {
                        steps.put(name, List.of(ofLayers.motionOf(name)));
                    }
                });
        return new Vocabulary(ofLayers.positions(), steps, ofLayers.bracketed(), refused);
    }
}

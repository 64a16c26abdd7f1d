package org.unscramble.env.cube;

import static org.unscramble.env.cube.Facelets.FACES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;

/** Facelet strings in any six symbols, whose centres name the faces, and moves in Singmaster's notation. */
final class CubeNotation implements Notation {
    private static final String SEPARATORS = "[\\h\\v,;|/\\[\\]]";

    @Override
    public byte[] parseState(String text) {
        Notation.checkLength(text);
        List<int[]> lines = text.lines()
                .map(line -> line.replaceAll(SEPARATORS, "").codePoints().toArray())
                .filter(line -> line.length > 0)
                .toList();
        int[] symbols = isCross(lines)
                ? foldCross(lines)
                : lines.stream().flatMapToInt(Arrays::stream).toArray();
        if (symbols.length != Facelets.COUNT) {
            boolean likeMoves = text.matches("\\s*([URFDLB]['2]?\\s*){1,40}");
            throw new InvalidInputException("a cube has 54 facelets, but this has " + symbols.length
                    + (likeMoves ? "; if these are moves, give them as a scramble" : ""));
        }
        // Case tells colours apart only where it must, as in b for blue and B for black.
        int[] folded = Arrays.stream(symbols).map(Character::toUpperCase).toArray();
        return fromSymbols(Arrays.stream(symbols).distinct().count() == FACES.length() ? symbols : folded);
    }

    @Override
    public byte[] parseScramble(String text) {
        Notation.checkLength(text);
        int[] motion = new ScrambleParser(text).parse();
        int[] symbols = new int[Facelets.COUNT];
        for (int facelet = 0; facelet < Facelets.COUNT; facelet++) {
            symbols[motion[facelet]] = FACES.charAt(Facelets.face(facelet));
        }
        return fromSymbols(symbols);
    }

    @Override
    public String formatState(byte[] state) {
        int[] colours = new int[Facelets.COUNT];
        Colouring.paint(state, 0, colours, 0);
        return new String(Arrays.stream(colours).map(FACES::charAt).toArray(), 0, Facelets.COUNT);
    }

    @Override
    public String formatMoves(int[] moves) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < moves.length; ) {
            boolean half = i + 1 < moves.length && moves[i + 1] == moves[i];
            String suffix = half ? "2" : moves[i] % 2 == 0 ? "" : "'";
            text.add(FACES.charAt(moves[i] / 2) + suffix);
            i += half ? 2 : 1;
        }
        return text.toString();
    }

    private static byte[] fromSymbols(int[] symbols) {
        Map<Integer, Integer> counts = new TreeMap<>();
        Arrays.stream(symbols).forEach(symbol -> counts.merge(symbol, 1, Integer::sum));
        if (counts.values().stream().anyMatch(count -> count != Facelets.PER_FACE)) {
            throw new InvalidInputException("a cube has six colours, nine of each, but this has "
                    + counts.entrySet().stream()
                            .map(count -> count.getValue() + " of " + show(count.getKey()))
                            .collect(Collectors.joining(", ")));
        }
        List<Integer> centres = IntStream.range(0, FACES.length())
                .mapToObj(face -> symbols[Facelets.centre(face)])
                .toList();
        for (int face = 0; face < FACES.length(); face++) {
            int first = centres.indexOf(centres.get(face));
            if (first != face) {
                throw new InvalidInputException("the centres of " + FACES.charAt(first) + " and " + FACES.charAt(face)
                        + " are both " + show(centres.get(face)));
            }
        }
        return Colouring.toState(
                Arrays.stream(symbols).map(centres::indexOf).toArray(),
                centres.stream().mapToInt(Integer::intValue).toArray());
    }

    private static String show(int symbol) {
        return InvalidInputException.quote(Character.toString(symbol));
    }

    private static boolean isCross(List<int[]> lines) {
        return lines.stream().map(line -> line.length).toList().equals(List.of(3, 3, 3, 12, 12, 12, 3, 3, 3));
    }

    /** The cross has U on top, L F R B in the middle and D below. */
    private static int[] foldCross(List<int[]> lines) {
        int[] symbols = new int[Facelets.COUNT];
        List<String> bands = List.of("U", "LFRB", "D");
        for (int line = 0; line < lines.size(); line++) {
            for (int column = 0; column < lines.get(line).length; column++) {
                int face = FACES.indexOf(bands.get(line / 3).charAt(column / 3));
                symbols[face * Facelets.PER_FACE + line % 3 * 3 + column % 3] = lines.get(line)[column];
            }
        }
        return symbols;
    }
}

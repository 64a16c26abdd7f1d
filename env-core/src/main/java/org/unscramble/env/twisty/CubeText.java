package org.unscramble.env.twisty;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Permutations;

/** Where a cube's stickers stand in text: face after face in {@code faceOrder}, or as an unfolded cross. */
public record CubeText(int side, String faceOrder) {
    public static final String FACES = "URFDLB";

    /** The faces of the cross, band by band. */
    static final List<String> CROSS = List.of(" U", "LFRB", " D");

    private static final int LARGEST = 5;
    private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v,;|/\\[\\]\"\\p{InBox_Drawing}]");
    private static final Pattern BORDER = Pattern.compile("[-+=_]+");

    public CubeText {
        faceOrder = faceOrder.replaceAll("[\\s,]", "").toUpperCase(Locale.ROOT);
        if (!Arrays.equals(
                faceOrder.chars().sorted().toArray(), FACES.chars().sorted().toArray())) {
            throw new InvalidInputException(
                    "a face order has each of U, R, F, D, L and B once, not " + quote(faceOrder));
        }
    }

    /** A symbol for each sticker, in the order U R F D L B. */
    public int[] read(String text) {
        Notation.checkLength(text);
        List<int[]> lines = text.lines()
                .map(line -> SEPARATORS.matcher(line).replaceAll(""))
                .filter(line -> !line.isEmpty() && !BORDER.matcher(line).matches())
                .map(line -> line.codePoints().toArray())
                .toList();
        int[] written = lines.stream().flatMapToInt(Arrays::stream).toArray();
        if (written.length != stickers(side)) {
            throw new InvalidInputException("cube" + side + " has " + stickers(side) + " facelets, but this has "
                    + written.length + advice(text, written.length));
        }
        // Case tells colours apart only where it must, as in b for blue and B for black.
        int[] folded = Arrays.stream(written).map(Character::toUpperCase).toArray();
        boolean caseMatters = Arrays.stream(written).distinct().count() == FACES.length()
                && Arrays.stream(folded).distinct().count() < FACES.length();
        int[] facelets = facelets(
                isCross(lines)
                        ? CROSS
                        : faceOrder.chars().mapToObj(Character::toString).toList());
        return Permutations.compose(Permutations.invert(facelets), caseMatters ? written : folded);
    }

    public String write(int[] symbols) {
        int[] ordered = Permutations.compose(
                facelets(faceOrder.chars().mapToObj(Character::toString).toList()), symbols);
        return new String(ordered, 0, ordered.length);
    }

    /** Writes two equal quarter turns as a half turn, which then counts 2. */
    public static String withHalfTurns(List<String> moves) {
        StringJoiner text = new StringJoiner(" ");
        for (int at = 0; at < moves.size(); at++) {
            boolean isPair = at + 1 < moves.size() && moves.get(at + 1).equals(moves.get(at));
            text.add(isPair ? moves.get(at++).replace("'", "") + "2" : moves.get(at));
        }
        return text.toString();
    }

    /** In reading order, where the faces of a band lie side by side. */
    private int[] facelets(List<String> bands) {
        IntStream.Builder facelets = IntStream.builder();
        for (String band : bands) {
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < band.strip().length() * side; column++) {
                    facelets.add((FACES.indexOf(band.strip().charAt(column / side)) * side + row) * side
                            + column % side);
                }
            }
        }
        return facelets.build().toArray();
    }

    private boolean isCross(List<int[]> lines) {
        return lines.size() == CROSS.size() * side
                && IntStream.range(0, lines.size())
                        .allMatch(line -> lines.get(line).length
                                == CROSS.get(line / side).strip().length() * side);
    }

    private static int stickers(int side) {
        return FACES.length() * side * side;
    }

    private static String advice(String text, int facelets) {
        return IntStream.rangeClosed(2, LARGEST)
                .filter(other -> stickers(other) == facelets)
                .mapToObj(other -> ", as cube" + other + " does")
                .findFirst()
                .orElseGet(() -> text.strip().matches("(?:[URFDLB]['2]?+\\s*+){1,40}")
                        ? "; if these are moves, give them as a scramble"
                        : "");
    }
}

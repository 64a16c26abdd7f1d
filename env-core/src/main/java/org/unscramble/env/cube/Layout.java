package org.unscramble.env.cube;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;

/** Where stickers stand in text: face after face in {@code faceOrder}, or as an unfolded cross. */
record Layout(Size size, String faceOrder) {
    /** The faces of the cross, band by band. */
    static final List<String> CROSS = List.of(" U", "LFRB", " D");

    private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v,;|/\\[\\]\"\\p{InBox_Drawing}]");
    private static final Pattern BORDER = Pattern.compile("[-+=_]+");

    Layout {
        faceOrder = faceOrder.replaceAll("[\\s,]", "").toUpperCase(Locale.ROOT);
        if (!Arrays.equals(
                faceOrder.chars().sorted().toArray(),
                Facelets.FACES.chars().sorted().toArray())) {
            throw new InvalidInputException(
                    "a face order has each of U, R, F, D, L and B once, not " + quote(faceOrder));
        }
    }

    Stickers read(String text) {
        Notation.checkLength(text);
        List<int[]> lines = text.lines()
                .map(line -> SEPARATORS.matcher(line).replaceAll(""))
                .filter(line -> !line.isEmpty() && !BORDER.matcher(line).matches())
                .map(line -> line.codePoints().toArray())
                .toList();
        int[] written = lines.stream().flatMapToInt(Arrays::stream).toArray();
        if (written.length != size.facelets.length) {
            throw new InvalidInputException("cube" + size.side + " has " + size.facelets.length
                    + " facelets, but this has " + written.length + advice(text, written.length));
        }
        // Case tells colours apart only where it must, as in b for blue and B for black.
        int[] folded = Arrays.stream(written).map(Character::toUpperCase).toArray();
        boolean caseMatters = Arrays.stream(written).distinct().count() == Facelets.FACES.length()
                && Arrays.stream(folded).distinct().count() < Facelets.FACES.length();
        int[] facelets = facelets(
                isCross(lines)
                        ? CROSS
                        : faceOrder.chars().mapToObj(Character::toString).toList());
        int[] symbols = new int[Facelets.COUNT];
        for (int i = 0; i < written.length; i++) {
            symbols[facelets[i]] = caseMatters ? written[i] : folded[i];
        }
        return new Stickers(size, symbols);
    }

    /** {@code colours} holds a face for each of the 54 facelets. */
    String write(int[] colours) {
        StringBuilder text = new StringBuilder();
        for (int facelet :
                facelets(faceOrder.chars().mapToObj(Character::toString).toList())) {
            text.append(Facelets.FACES.charAt(colours[facelet]));
        }
        return text.toString();
    }

    /** In reading order, where the faces of a band lie side by side. */
    private int[] facelets(List<String> bands) {
        IntStream.Builder facelets = IntStream.builder();
        for (String band : bands) {
            for (int row = 0; row < size.side; row++) {
                for (int column = 0; column < band.strip().length() * size.side; column++) {
                    int face = Facelets.FACES.indexOf(band.strip().charAt(column / size.side));
                    facelets.add(size.facelet(face, row, column % size.side));
                }
            }
        }
        return facelets.build().toArray();
    }

    private boolean isCross(List<int[]> lines) {
        return lines.size() == CROSS.size() * size.side
                && IntStream.range(0, lines.size())
                        .allMatch(line -> lines.get(line).length
                                == CROSS.get(line / size.side).strip().length() * size.side);
    }

    private static String advice(String text, int facelets) {
        if (facelets == Size.TWO.facelets.length || facelets == Size.THREE.facelets.length) {
            return ", as " + (facelets == Facelets.COUNT ? "cube3" : "cube2") + " does";
        }
        return text.strip().matches("(?:[URFDLB]['2]?+\\s*+){1,40}")
                ? "; if these are moves, give them as a scramble"
                : "";
    }
}

package org.unscramble.env.sokoban;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;

/** The text of levels: XSB with its other signs for floor, and run-length rows such as 3#|#@2(-$). */
final class Xsb {
    /** So that two bytes can name any cell. */
    static final int MAX_CELLS = 1 << 16;

    private static final String SIGNS = "#@+$*. ";
    private static final String OTHER_SIGNS = "-_\u00a0pPbB";
    private static final String THEIR_MEANINGS = "   @+$*";
    private static final String RUN_LENGTH_SIGNS = "0123456789()|";
    /** The .sok format lets a box on a target be an edge, since it could never be pushed out. */
    private static final Pattern BETWEEN_BOXES = Pattern.compile("[-_]*+[0-9]*+\\*(?:[^0-9]*\\*)?[-_|]*+");

    private static final int MAX_NESTING = 32;
    private static final int MAX_SLIPS = 2;

    private final String text;
    private int at;

    private Xsb(String text) {
        this.text = text;
    }

    /** The rows in the seven plain signs, as ragged as they were written. */
    static List<String> rows(String text) {
        Notation.checkLength(text);
        Xsb parser = new Xsb(text.lines()
                .map(line -> withoutComment(line).stripTrailing().replaceFirst("\\|$", ""))
                .collect(Collectors.joining("|")));
        List<String> rows = Stream.of(parser.expand(0).toString().split("\\|", -1))
                .map(String::stripTrailing)
                .dropWhile(String::isEmpty)
                .toList();
        int height = rows.size();
        while (height > 0 && rows.get(height - 1).isEmpty()) {
            height--;
        }
        if ((long) height * rows.stream().mapToInt(String::length).max().orElse(0) > MAX_CELLS) {
            throw tooLarge();
        }
        return rows.subList(0, height);
    }

    /** A line between walls is a row even with a slip in it, which then gets a message and does not split its level. */
    static boolean isRow(String line) {
        String row = withoutComment(line).strip();
        long slips = row.chars()
                .filter(sign -> (SIGNS + OTHER_SIGNS + RUN_LENGTH_SIGNS).indexOf(sign) < 0)
                .count();
        if (slips == 0) {
            return (row.contains("#") || BETWEEN_BOXES.matcher(row).matches())
                    && !Character.isDigit(row.charAt(row.length() - 1));
        }
        return slips <= MAX_SLIPS && (row.contains("#|") || (row.startsWith("#") && row.endsWith("#")));
    }

    /** A comment may follow a row, as in "#@$.# ; start". A line that is only a comment stays, and is no row. */
    private static String withoutComment(String line) {
        int comment = Math.min(endAt(line, ";"), endAt(line, "//"));
        return line.substring(0, comment).isBlank() ? line : line.substring(0, comment);
    }

    private static int endAt(String line, String marker) {
        return line.contains(marker) ? line.indexOf(marker) : line.length();
    }

    /** Up to the end, or to the bracket that closes this level of nesting. */
    private StringBuilder expand(int nesting) {
        if (nesting > MAX_NESTING) {
            throw new InvalidInputException("the level has more than 32 levels of brackets");
        }
        StringBuilder expanded = new StringBuilder();
        while (at < text.length() && !(nesting > 0 && text.charAt(at) == ')')) {
            int count = count();
            String unit = text.charAt(at++) == '(' ? expand(nesting + 1).toString() : sign(at - 1);
            if (expanded.length() + (long) count * unit.length() > MAX_CELLS) {
                throw tooLarge();
            }
            expanded.append(unit.repeat(count));
        }
        if (nesting > 0 && at++ == text.length()) {
            throw new InvalidInputException("a bracket in the level is never closed");
        }
        return expanded;
    }

    private int count() {
        int start = at;
        int count = 0;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            count = Math.min(10 * count + text.charAt(at++) - '0', MAX_CELLS + 1);
        }
        if (at == text.length() || (at > start && count == 0)) {
            throw new InvalidInputException("row " + rowAt(start) + " has a count that repeats nothing");
        }
        return at == start ? 1 : count;
    }

    private String sign(int index) {
        char sign = text.charAt(index);
        int other = OTHER_SIGNS.indexOf(sign);
        if (other < 0 && sign != '|' && SIGNS.indexOf(sign) < 0) {
            throw new InvalidInputException(
                    "row " + rowAt(index) + " holds " + (sign == '\t' ? "a tab" : quote(String.valueOf(sign)))
                            + ", which is none of # @ + $ * . and floor");
        }
        return String.valueOf(other < 0 ? sign : THEIR_MEANINGS.charAt(other));
    }

    private long rowAt(int index) {
        return 1 + text.chars().limit(index).filter(sign -> sign == '|').count();
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException("the level has more than 65,536 cells once written out; the limit is 64 KiB");
    }
}

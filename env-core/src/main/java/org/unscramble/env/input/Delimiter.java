package org.unscramble.env.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways in which a line is cut into cells. Quotes follow RFC 4180, but one that does not pair up is an ordinary
 * character, such as a ditto or an inch mark. CSV libraries refuse such a row, or read on into the next.
 */
enum Delimiter {
    NONE('\0', ""),
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    COMMA(',', "commas"),
    BAR('|', "bars"),
    WIDE_GAP('\0', "wide gaps"),
    /** A number or a name, and then the rest: "1. R U", "2) R U", "3 R U" or "Scramble 4: R U". */
    LABEL('\0', ""),
    SPACE('\0', "spaces");

    static final List<Delimiter> OF_CSV = List.of(TAB, SEMICOLON, COMMA, BAR);

    private static final Pattern LABELLED =
            Pattern.compile("(?s)\\h*+#?(?:([\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,39}+)[.):]|([0-9]++)\\h)\\h*+(.+)");

    /** @param openQuote whether a cell starts with a quote that nothing closes, or a line break stands outside quotes */
    record Cells(List<String> texts, boolean openQuote) {
        /** Empty beyond the row's end. */
        String at(int column) {
            return column >= 0 && column < texts.size() ? texts.get(column) : "";
        }

        int size() {
            return texts.size();
        }

        boolean areBlankFrom(int column) {
            return texts.stream().skip(column).allMatch(String::isEmpty);
        }
    }

    private final char sign;
    final String plural;

    Delimiter(char sign, String plural) {
        this.sign = sign;
        this.plural = plural;
    }

    Cells split(String row) {
        return switch (this) {
            case WIDE_GAP -> new Cells(List.of(row.strip().split("\\h{2,}+|\\t")), false);
            case SPACE -> new Cells(List.of(row.strip().split("\\h++")), false);
            case LABEL -> labelled(row);
            default -> atSigns(row, true);
        };
    }

    /** For a row in which two ditto marks would pass for the quotes round one cell. */
    Cells splitIgnoringQuotes(String row) {
        return OF_CSV.contains(this) ? atSigns(row, false) : split(row);
    }

    private static Cells labelled(String row) {
        Matcher label = LABELLED.matcher(row);
        return new Cells(
                label.matches()
                        ? List.of(
                                label.group(label.group(1) == null ? 2 : 1).strip(),
                                label.group(3).strip())
                        : List.of(row.strip()),
                false);
    }

    private Cells atSigns(String row, boolean quotesCount) {
        List<String> cells = new ArrayList<>();
        boolean open = false;
        for (int start = 0; start <= row.length(); ) {
            int first = afterSpaces(row, start);
            boolean quoted = quotesCount && row.startsWith("\"", first);
            int closing = quoted ? closingQuote(row, first) : -1;
            int end = closing < 0 ? start : afterSpaces(row, closing + 1);
            if (closing >= 0 && endsACell(row, end)) {
                cells.add(trimmed(row.substring(first + 1, closing).replace("\"\"", "\"")));
            } else {
                open |= quoted && closing < 0;
                for (end = start; !endsACell(row, end); ) {
                    end++;
                }
                open |= row.substring(start, end).contains("\n");
                cells.add(trimmed(row.substring(start, end)));
            }
            start = end + 1;
        }
        return new Cells(cells, open);
    }

    private boolean endsACell(String row, int at) {
        return at == row.length() || (this != NONE && row.charAt(at) == sign);
    }

    /** The first quote after the opening one that is not doubled, or -1. */
    private static int closingQuote(String row, int opening) {
        int at = row.indexOf('"', opening + 1);
        while (at >= 0 && row.startsWith("\"", at + 1)) {
            at = row.indexOf('"', at + 2);
        }
        return at;
    }

    private static int afterSpaces(String row, int from) {
        int at = from;
        while (row.startsWith(" ", at)) {
            at++;
        }
        return at;
    }

    /** Spaces before the first of several rows are part of a level. */
    private static String trimmed(String cell) {
        String spaced = cell.replace('\u00a0', ' ');
        return spaced.contains("\n") || spaced.contains("#|") ? spaced.stripTrailing() : spaced.strip();
    }
}

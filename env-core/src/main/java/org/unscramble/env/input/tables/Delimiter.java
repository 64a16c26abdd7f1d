package org.unscramble.env.input.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;

/** The ways in which a line is cut into cells, the likeliest first. Those that CSV lacks first put tabs between the cells. */
public enum Delimiter {
    TAB('\t', "tabs"),
    COMMA(',', "commas"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "bars"),
    NONE('\0', ""),
    WIDE_GAP('\t', "wide gaps"),
    /** A number or a name, and then the rest: "1. R U", "2) R U", "3 R U" or "Scramble 4: R U". */
    LABEL('\t', ""),
    SPACE('\t', "spaces");

    public static final List<Delimiter> OF_CSV = List.of(TAB, COMMA, SEMICOLON, BAR);

    private static final Pattern LABELLED =
            Pattern.compile("^\\h*+#?(?:([\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,39}+)[.):]|([0-9]++)\\h)");

    private final char sign;
    final String plural;

    Delimiter(char sign, String plural) {
        this.sign = sign;
        this.plural = plural;
    }

    /** The row that starts at the first of these lines. Empty if its quotes do not pair up. */
    public Optional<Row> firstOf(List<Line> lines) {
        Line first = lines.get(0);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(sign)
                .setIgnoreSurroundingSpaces(!isOfALevel(first.text()))
                .build();
        try (CSVParser parser = format.parse(LineQueue.of(lines).rest(this::withTabs))) {
            return parser.stream()
                    .findFirst()
                    .map(record -> new Row(
                            this,
                            first,
                            first.number() + parser.getCurrentLineNumber() - 1,
                            record.stream().map(Delimiter::trimmed).toList()));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** The rows of a sample, without those that cannot be read. */
    public List<Row> rowsOf(List<Line> sample) {
        List<Row> rows = new ArrayList<>();
        for (int at = 0; at < sample.size(); at++) {
            if (rows.isEmpty()
                    || sample.get(at).number() > rows.get(rows.size() - 1).lastLine()) {
                firstOf(sample.subList(at, sample.size())).ifPresent(rows::add);
            }
        }
        return rows;
    }

    static IOException unpairedQuotes(Line line) {
        return new IOException("the quotes on line " + line.number()
                + " do not pair up; put quotes round a cell that holds one, and write that one twice");
    }

    private String withTabs(String line) {
        return switch (this) {
            case WIDE_GAP -> line.strip().replaceAll("\\h{2,}+", "\t");
            case LABEL -> LABELLED.matcher(line.replace('\t', ' ')).replaceFirst("$1$2\t");
            case SPACE ->
                line.replaceFirst("\\h(#\\h*+\\p{L}|//).*", "").strip().replaceAll("\\h++", "\t");
            default -> line;
        };
    }

    /** Spaces before the first of several rows are part of a level. */
    private static boolean isOfALevel(String text) {
        return text.contains("\n") || text.contains("#|");
    }

    private static String trimmed(String cell) {
        String spaced = cell.replace('\u00a0', ' ');
        return isOfALevel(spaced) ? spaced.stripTrailing() : spaced.strip();
    }
}

package org.unscramble.env.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.unscramble.env.input.TextLines.Line;

/** Looks in a file's first lines for a header that names a column state or scramble. */
final class HeaderSearch {
    /** A header is judged by so many of the rows below it. */
    private static final int ROWS_TRIED = 8;

    private static final Comparator<Candidate> WORST_FIRST = Comparator.comparing(Candidate::fitsARow)
            .thenComparing(candidate -> !candidate.isComment())
            .thenComparing(candidate -> candidate.known().size());

    /** A title or a comment may use the same words as the header below it. */
    record Candidate(Columns columns, List<String> known, boolean isComment, boolean fitsARow) {
        Columns checked() throws IOException {
            if (known.stream().distinct().count() < known.size()) {
                throw new IOException("its header, on line " + columns.header() + ", names a column twice");
            }
            return columns;
        }
    }

    private HeaderSearch() {}

    static Optional<Candidate> in(List<Line> sample, Recogniser recogniser) {
        Candidate best = null;
        for (int at = 0; at < sample.size(); at++) {
            String text = sample.get(at).text();
            String lowerCase = text.toLowerCase(Locale.ROOT);
            if (lowerCase.contains(Columns.STATE) || lowerCase.contains(Columns.SCRAMBLE)) {
                for (Candidate candidate : candidates(sample, at, recogniser)) {
                    best = best == null || WORST_FIRST.compare(candidate, best) > 0 ? candidate : best;
                }
            }
            boolean rowsHaveBegun = best == null
                    ? recogniser.isState(text)
                    : best.columns().header() < sample.get(at).number()
                            && fits(best.columns(), sample.get(at), recogniser);
            if (rowsHaveBegun) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    private static List<Candidate> candidates(List<Line> sample, int at, Recogniser recogniser) {
        Line line = sample.get(at);
        List<Line> below = sample.subList(at + 1, Math.min(sample.size(), at + 1 + ROWS_TRIED));
        List<Candidate> candidates = new ArrayList<>();
        for (Delimiter delimiter :
                List.of(Delimiter.NONE, Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA, Delimiter.BAR)) {
            Columns.named(line, delimiter).ifPresent(columns -> {
                boolean isComment = recogniser.isComment(line.text())
                        && Recogniser.signs(delimiter.split(line.text()).at(0)) > 1;
                // A comment is a header only if the rows start right below it, and have a cell for each of its names.
                Stream<Line> rows = isComment
                        ? below.stream()
                                .filter(row -> !recogniser.isComment(row.text()))
                                .limit(1)
                                .filter(row -> delimiter.split(row.text()).size() == columns.width())
                        : below.stream();
                candidates.add(new Candidate(
                        columns,
                        Columns.known(Columns.names(line, delimiter)),
                        isComment,
                        rows.anyMatch(row -> fits(columns, row, recogniser))));
            });
        }
        return candidates;
    }

    private static boolean fits(Columns columns, Line row, Recogniser recogniser) {
        Delimiter.Cells cells = columns.delimiter().split(row.text());
        return columns.holdACase(cells, recogniser)
                || (columns.cases().from() >= cells.size() - 1 && cells.openQuote());
    }
}

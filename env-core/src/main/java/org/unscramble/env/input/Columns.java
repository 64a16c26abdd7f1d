package org.unscramble.env.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.input.TextLines.Line;

/**
 * Where a table keeps its cases. Columns count from 0.
 *
 * @param width the cells of a whole row
 * @param header the line with the columns' names, or 0 if there is none
 */
record Columns(Delimiter delimiter, int width, long header, int id, Span state, Span scramble, int optimal) {
    static final int ABSENT = -1;
    static final String ID = "id";
    static final String STATE = "state";
    static final String SCRAMBLE = "scramble";

    private static final String OPTIMAL = "optimal";
    private static final List<String> KNOWN = List.of(ID, STATE, SCRAMBLE, OPTIMAL);
    private static final Pattern OTHER_OPTIMAL =
            Pattern.compile("opt(imal|imum)?[_ -]?(sol(ution)?)?[_ -]?(len(gth)?|moves|cost|steps|depth)?");

    /** The columns {@code from} up to {@code to}. A board may have a cell for each tile. */
    record Span(int from, int to) {
        static final Span NONE = new Span(0, 0);

        static Span of(int column) {
            return column == ABSENT ? NONE : new Span(column, column + 1);
        }

        int size() {
            return to - from;
        }

        String in(Delimiter.Cells cells) {
            return size() == 1
                    ? cells.at(from)
                    : IntStream.range(from, to)
                            .mapToObj(cells::at)
                            .collect(Collectors.joining(" "))
                            .strip();
        }

        @Override
        public String toString() {
            return size() == 1 ? "column " + to : "columns " + (from + 1) + " to " + to;
        }
    }

    /** Without a header. The first column is the id, unless it holds the cases. */
    static Columns unnamed(Delimiter delimiter, int width, TestCase.Kind kind, Span cases) {
        boolean states = kind == TestCase.Kind.STATE;
        return new Columns(
                delimiter,
                width,
                0,
                cases.from() > 0 ? 0 : ABSENT,
                states ? cases : Span.NONE,
                states ? Span.NONE : cases,
                ABSENT);
    }

    /** Empty unless the line names a column state or scramble. */
    static Optional<Columns> named(Line line, Delimiter delimiter) {
        List<String> names = names(line, delimiter);
        return names.contains(STATE) || names.contains(SCRAMBLE)
                ? Optional.of(new Columns(
                        delimiter,
                        names.size(),
                        line.number(),
                        names.indexOf(names.contains(ID) ? ID : "name"),
                        Span.of(names.indexOf(STATE)),
                        Span.of(names.indexOf(SCRAMBLE)),
                        optimalAmong(names)))
                : Optional.empty();
    }

    /** In lower case. Programs such as NumPy write a header as a comment. */
    static List<String> names(Line line, Delimiter delimiter) {
        if (line.text().matches("\\h*#[\\p{L} ]+:.*")) {
            // A comment such as "# columns: id, state" only speaks of them.
            return List.of();
        }
        return delimiter.split(line.text().replaceFirst("^\\h*#\\h*(?=[\\p{L}\"])", "")).texts().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
    }

    static List<String> known(List<String> names) {
        return names.stream().filter(KNOWN::contains).toList();
    }

    /** The same cases under a header in other words. It may have one name for a span of several columns. */
    Columns under(Line line) {
        List<String> names = new ArrayList<>(names(line, delimiter));
        if (names.size() < width) {
            names.addAll(cases().from(), Collections.nCopies(cases().size() - 1, ""));
        }
        int named = names.indexOf(names.contains(ID) ? ID : "name");
        return new Columns(
                delimiter, width, line.number(), named == ABSENT ? id : named, state, scramble, optimalAmong(names));
    }

    /** The states, or else the scrambles. */
    Span cases() {
        return state.size() > 0 ? state : scramble;
    }

    TestCase.Kind kindIn(Delimiter.Cells cells) {
        return scramble.size() > 0 && state.in(cells).isEmpty() ? TestCase.Kind.SCRAMBLE : TestCase.Kind.STATE;
    }

    String textIn(Delimiter.Cells cells) {
        return (kindIn(cells) == TestCase.Kind.STATE ? state : scramble).in(cells);
    }

    /** Whether the row has a well-formed case where this table keeps them. */
    boolean holdACase(Delimiter.Cells cells, Recogniser recogniser) {
        String text = textIn(cells);
        return (cases().size() == 1 || cells.size() == width)
                && (recogniser.is(kindIn(cells), text)
                        || recogniser.is(kindIn(cells), recogniser.withoutComment(text)));
    }

    /** Such as "a table with semicolons, states in column 2". */
    @Override
    public String toString() {
        String noun = state.size() > 0 ? "states" : "scrambles";
        if (delimiter == Delimiter.NONE || delimiter == Delimiter.LABEL) {
            return (delimiter == Delimiter.NONE ? "a list of " : "a numbered list of ") + noun + ", one to a line";
        }
        int used = state.size() + scramble.size() + (id == ABSENT ? 0 : 1) + (optimal == ABSENT ? 0 : 1);
        return "a table with " + delimiter.plural + ", " + noun + " in " + cases()
                + (state.size() > 0 && scramble.size() > 0 ? ", or else scrambles in " + scramble : "")
                + (id == ABSENT ? "" : ", ids in " + Span.of(id))
                + (optimal == ABSENT ? "" : ", optimal lengths in " + Span.of(optimal))
                + (header == 0 && used < width ? "; the rest is not used, since no header names it" : "");
    }

    private static int optimalAmong(List<String> names) {
        int[] alike = IntStream.range(0, names.size())
                .filter(column -> OTHER_OPTIMAL.matcher(names.get(column)).matches())
                .toArray();
        return alike.length == 1 && !names.contains(STATE) && !names.contains(SCRAMBLE)
                ? alike[0]
                : names.indexOf(OPTIMAL);
    }
}

package org.unscramble.env.input.tables;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.input.Recogniser;
import org.unscramble.env.input.TestCase;

/** Which column of a table holds what, in text or in Parquet. It makes a case of each row's cells. */
public final class Columns {
    private static final Pattern COUNT = Pattern.compile("\\+?[0-9]{1,6}([.,][0-9]*)?([eE][+-]?0?[0-3])?");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-?\u2013\u2014]|#?n/?a|nan|null|none|unknown");

    private final List<String> names;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final Map<Column, String> ofFolders = new EnumMap<>(Column.class);

    /** {@code cases} are the columns of states or scrambles. Without a name, the first column gives the ids. */
    public Columns(List<String> names, Map<Column, Integer> cases, boolean firstIsId, Reading reading)
            throws IOException {
        this.names = names;
        places.putAll(cases);
        List<String> keys = List.copyOf(reading.folders().keySet());
        for (Column column : EnumSet.range(Column.ID, Column.WILDCARDS)) {
            placeOf(column, names)
                    .filter(place -> !cases.containsValue(place))
                    .ifPresent(place -> places.put(column, place));
            placeOf(column, keys.stream().map(Column::normalised).toList())
                    .filter(place -> !places.containsKey(column)
                            && (column != Column.ID || keys.get(place).equalsIgnoreCase("id")))
                    .ifPresent(place -> ofFolders.put(column, reading.folders().get(keys.get(place))));
        }
        if (firstIsId && !places.containsValue(0) && !ofFolders.containsKey(Column.ID)) {
            places.putIfAbsent(Column.ID, 0);
        }
    }

    /**
     * Those of a header that names the cases' column, or has the one that the user named.
     *
     * @param firstCells gives a column's first few cells, which tell whether the user's holds states or scrambles
     */
    public static Optional<Columns> named(List<String> header, Reading reading, IntFunction<List<String>> firstCells)
            throws IOException {
        List<String> names = header.stream().map(Column::normalised).toList();
        Map<Column, Integer> cases = new EnumMap<>(Column.class);
        for (Column column : List.of(Column.STATE, Column.SCRAMBLE)) {
            if (reading.column().isEmpty()) {
                placeOf(column, names).ifPresent(place -> cases.put(column, place));
            }
        }
        reading.columnIn(names).ifPresent(place -> {
            Recogniser recogniser = new Recogniser(reading.puzzle());
            List<String> cells = firstCells.apply(place);
            boolean holdsScrambles = cells.stream().noneMatch(recogniser::isState)
                    && cells.stream().anyMatch(cell -> recogniser.is(TestCase.Kind.SCRAMBLE, cell));
            cases.put(holdsScrambles ? Column.SCRAMBLE : Column.STATE, place);
        });
        return cases.isEmpty() ? Optional.empty() : Optional.of(new Columns(names, cases, false, reading));
    }

    /** Of several columns that end in id, the first gives the ids. Any other must be the only one. */
    private static Optional<Integer> placeOf(Column column, List<String> names) throws IOException {
        List<Integer> places = column.among(names);
        if (places.size() > 1
                && (column != Column.ID || names.get(places.get(0)).equals(names.get(places.get(1))))) {
            throw new IOException("its header names the " + column.plural + " twice, in columns " + (places.get(0) + 1)
                    + " and " + (places.get(1) + 1));
        }
        return places.stream().findFirst();
    }

    /** The places of those that are read, in their order. */
    public List<Integer> used() {
        return places.values().stream().sorted().toList();
    }

    int count() {
        return names.size();
    }

    /** The states, or else the scrambles. */
    Column kind() {
        return has(Column.STATE) ? Column.STATE : Column.SCRAMBLE;
    }

    /** The place of those. */
    int cases() {
        return Objects.requireNonNull(places.get(kind()));
    }

    public boolean has(Column column) {
        return places.containsKey(column);
    }

    TestCase.Kind kindIn(IntFunction<String> cells) {
        return has(Column.SCRAMBLE) && cell(Column.STATE, cells).isEmpty()
                ? TestCase.Kind.SCRAMBLE
                : TestCase.Kind.STATE;
    }

    String textIn(IntFunction<String> cells) {
        return cell(kindIn(cells) == TestCase.Kind.STATE ? Column.STATE : Column.SCRAMBLE, cells);
    }

    /** A row that is wrong becomes a case that says why. Without an id, it has its {@code position}. */
    public TestCase toCase(IntFunction<String> cells, long line, long position) {
        String id = cell(Column.ID, cells).isEmpty() ? Long.toString(position) : cell(Column.ID, cells);
        try {
            if (textIn(cells).isEmpty()) {
                throw new InvalidInputException("the row has no state and no scramble");
            }
            Notation.checkLength(textIn(cells));
            return new TestCase(
                    id,
                    line,
                    kindIn(cells),
                    textIn(cells),
                    countIn(Column.OPTIMAL, cells),
                    countIn(Column.BEST, cells),
                    cell(Column.GOAL, cells),
                    Objects.requireNonNullElse(countIn(Column.WILDCARDS, cells), 0),
                    "");
        } catch (InvalidInputException e) {
            return TestCase.unreadable(id, line, String.valueOf(e.getMessage()));
        }
    }

    /** Such as "states in column 2, ids in column 1". {@code place} words where a column is. */
    public String describe(IntFunction<String> place) {
        StringJoiner text = new StringJoiner(", ");
        places.forEach((column, at) -> text.add((column == Column.SCRAMBLE && has(Column.STATE) ? "or else " : "")
                + column.plural + " in " + place.apply(at)));
        ofFolders.keySet().forEach(column -> text.add(column.plural + " in the folders' names"));
        List<String> unused = IntStream.range(0, names.size())
                .filter(at -> !places.containsValue(at))
                .mapToObj(at -> names.get(at).isEmpty() ? place.apply(at) : names.get(at))
                .toList();
        return text + (unused.isEmpty() ? "" : "; not used: " + quote(String.join(", ", unused)));
    }

    private String cell(Column column, IntFunction<String> cells) {
        Integer place = places.get(column);
        return place == null ? ofFolders.getOrDefault(column, "") : cells.apply(place);
    }

    /** Also as spreadsheets and pandas write one: 22.0, 22,0 or 2.2E+01. */
    private @Nullable Integer countIn(Column column, IntFunction<String> cells) {
        String cell = cell(column, cells);
        double value = COUNT.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
        if (value == Math.rint(value)) {
            return (int) value;
        } else if (NO_VALUE.matcher(cell).matches()) {
            return null;
        }
        throw new InvalidInputException(column.label() + " is " + quote(cell) + ", which is not a number of "
                + (column == Column.WILDCARDS ? "places" : "moves"));
    }
}

package org.unscramble.env.input.tables;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;

/** Reads anybody's solutions: JSON Lines, a table with a column of moves, or one solution on each line. */
public final class Claims {
    private static final List<String> MOVES = List.of("moves", "solution", "path");
    private static final ObjectMapper JSON = new ObjectMapper();

    /**
     * One row.
     *
     * @param id empty for a row that is matched by its position, which counts from 0
     * @param length empty if the row gives none
     * @param saysSolved whether its status does. Otherwise a row without moves may just have no solution.
     */
    public record Claim(String id, long position, String moves, String length, boolean saysSolved) {}

    private Claims() {}

    public static List<Claim> read(InputStream in) throws IOException {
        LineQueue lines = LineQueue.open(in, Integer.MAX_VALUE);
        List<Line> sample = List.copyOf(lines.peek(LineQueue.SAMPLE));
        if (sample.isEmpty()) {
            throw new IOException("it holds no solutions");
        }
        if (sample.get(0).text().startsWith("{")) {
            return ofJson(lines);
        }
        for (Line line : sample) {
            for (Delimiter delimiter : List.of(Delimiter.NONE, Delimiter.TAB, Delimiter.COMMA, Delimiter.SEMICOLON)) {
                List<String> names =
                        delimiter.firstOf(List.of(line)).map(Row::names).orElse(List.of());
                if (!Collections.disjoint(names, MOVES)) {
                    return ofTable(lines, delimiter, names, line.number());
                }
            }
        }
        return ofTable(lines, Delimiter.NONE, MOVES.subList(0, 1), 0);
    }

    /** In a table of one column, a blank line is a row without moves. */
    private static List<Claim> ofTable(LineQueue lines, Delimiter delimiter, List<String> names, long header)
            throws IOException {
        List<Claim> claims = new ArrayList<>();
        lines.dropThrough(header);
        for (long position = 0; lines.peek() != null; position++) {
            Line line = lines.peek(1).get(0);
            Row row = delimiter.firstOf(lines.peek(LineQueue.SAMPLE)).orElseThrow(() -> Delimiter.unpairedQuotes(line));
            if (!row.isBlankFrom(names.size())) {
                throw new IOException(
                        "line " + line.number() + " has " + row.size() + " cells, and the header " + names.size());
            }
            lines.dropThrough(row.lastLine());
            if (!row.isBlankFrom(0) || names.size() == 1) {
                claims.add(claim(names, row::at, names.size() == 1 ? line.number() - header - 1 : position));
            }
        }
        return claims;
    }

    private static List<Claim> ofJson(LineQueue lines) throws IOException {
        List<Claim> claims = new ArrayList<>();
        for (Line line; (line = lines.peek()) != null; lines.drop(1)) {
            List<String> names = new ArrayList<>();
            List<String> cells = new ArrayList<>();
            try {
                JSON.readTree(line.text()).properties().forEach(key -> {
                    StringJoiner items =
                            new StringJoiner(" ").setEmptyValue(key.getValue().asText(""));
                    key.getValue().forEach(item -> items.add(item.asText()));
                    names.add(Column.normalised(key.getKey()));
                    cells.add(items.toString());
                });
            } catch (JsonProcessingException e) {
                throw new IOException("line " + line.number() + " is not JSON", e);
            }
            if (Collections.disjoint(names, MOVES) && !names.contains("status")) {
                throw new IOException("line " + line.number() + " has none of the keys " + String.join(", ", MOVES));
            }
            claims.add(claim(names, cells::get, claims.size()));
        }
        return claims;
    }

    private static Claim claim(List<String> names, IntFunction<String> cells, long position) {
        Function<List<String>, String> cell = known -> known.stream()
                .map(names::indexOf)
                .filter(place -> place >= 0)
                .findFirst()
                .map(cells::apply)
                .orElse("");
        return new Claim(
                Column.ID.among(names).stream().findFirst().map(cells::apply).orElse(""),
                position,
                cell.apply(MOVES),
                cell.apply(List.of("length")),
                cell.apply(List.of("status")).equalsIgnoreCase("solved"));
    }
}

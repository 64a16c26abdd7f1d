package org.unscramble.learning.evaluation;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.unscramble.env.input.TextLines;

/** Reads anybody's solutions: JSON Lines, a table with a column of moves, or one solution on each line. */
public final class Claims {
    private static final List<String> MOVES = List.of("moves", "solution", "path");

    /**
     * One row. Without an id of its own, it has its position.
     *
     * @param moves empty if the row says that it has no solution
     * @param length empty if the row gives none
     */
    public record Claim(String id, Optional<String> moves, String length) {}

    private Claims() {}

    public static List<Claim> read(InputStream in) throws IOException {
        List<String> lines = new ArrayList<>();
        TextLines reader = new TextLines(in);
        for (TextLines.Line line; (line = reader.next()) != null; ) {
            if (line.tooLong()) {
                throw new IOException("line " + (lines.size() + 1) + " is too long");
            }
            lines.add(line.text());
        }
        List<Map<String, String>> rows =
                lines.isEmpty() ? List.of() : lines.get(0).startsWith("{") ? ofJson(lines) : ofTable(lines);
        if (rows.isEmpty()) {
            throw new IOException("it holds no solutions");
        }
        List<Claim> claims = new ArrayList<>();
        for (Map<String, String> row : rows) {
            Optional<String> moves =
                    MOVES.stream().filter(row::containsKey).findFirst().map(row::get);
            boolean isSolved = row.getOrDefault("status", "solved").equals("solved");
            if (isSolved && moves.isEmpty()) {
                throw new IOException(
                        "row " + (claims.size() + 1) + " has none of the keys " + String.join(", ", MOVES));
            }
            claims.add(new Claim(
                    ResultsFormat.plainId(row.getOrDefault("id", Integer.toString(claims.size()))),
                    moves.filter(text -> isSolved),
                    row.getOrDefault("length", "")));
        }
        return claims;
    }

    private static List<Map<String, String>> ofJson(List<String> lines) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.stream().filter(text -> !text.isBlank()).toList()) {
            Map<String, String> row = new HashMap<>();
            try {
                json.readTree(line).properties().forEach(key -> {
                    List<String> items = new ArrayList<>();
                    key.getValue().forEach(item -> items.add(item.asText()));
                    row.put(
                            key.getKey(),
                            key.getValue().isArray()
                                    ? String.join(" ", items)
                                    : key.getValue().asText(""));
                });
            } catch (JsonProcessingException e) {
                throw new IOException("row " + (rows.size() + 1) + " is not JSON", e);
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<Map<String, String>> ofTable(List<String> lines) throws IOException {
        for (char delimiter : "\t,;".toCharArray()) {
            List<String> header = Stream.of(lines.get(0).split(String.valueOf(delimiter), -1))
                    .map(cell -> cell.replace("\"", "").strip().toLowerCase(Locale.ROOT))
                    .toList();
            if (!Collections.disjoint(header, MOVES)) {
                try (CSVParser parser = CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(delimiter)
                        .build()
                        .parse(new StringReader(String.join("\n", lines)))) {
                    return parser.stream()
                            .skip(1)
                            .map(record -> named(header, record))
                            .toList();
                } catch (UncheckedIOException e) {
                    throw new IOException("a quote is missing", e);
                }
            }
        }
        return lines.stream().map(line -> Map.of(MOVES.get(0), line)).toList();
    }

    private static Map<String, String> named(List<String> header, CSVRecord record) {
        Map<String, String> row = new HashMap<>();
        IntStream.range(0, header.size())
                .forEach(column -> row.put(
                        header.get(column),
                        column < record.size() ? record.get(column).strip() : ""));
        return row;
    }
}

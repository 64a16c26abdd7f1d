package org.unscramble.jobs.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.unscramble.jobs.storage.Location;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

/** A result as a row of results.csv, or as a line of JSON with the same keys. */
public final class ResultsFormat {
    public static final String FILE = "results.csv";
    static final String HEADER = "id,status,length,optimal,nodes,seconds,moves,message\n";

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    /** What a spreadsheet would run as a formula, also behind the apostrophes that make it text. */
    private static final Pattern FORMULA = Pattern.compile("(?s)'*[=+\\-@\t\r].*");

    private ResultsFormat() {}

    public static String json(Result result) {
        try {
            return JSON.writeValueAsString(fields(result));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String row(Result result) {
        Map<String, @Nullable Object> fields = fields(result);
        fields.put("id", FORMULA.matcher(result.id()).matches() ? "'" + result.id() : result.id());
        return CSVFormat.DEFAULT.format(fields.values().toArray()) + "\n";
    }

    /** Splits what {@link #row} wrote. A line break inside quotes ends no row. */
    static List<String> rows(String text) {
        List<String> rows = new ArrayList<>();
        boolean quoted = false;
        for (int start = 0, at = 0; at < text.length(); at++) {
            quoted ^= text.charAt(at) == '"';
            if (text.charAt(at) == '\n' && !quoted) {
                rows.add(text.substring(start, at + 1));
                start = at + 1;
            }
        }
        return rows;
    }

    /** Reads back what {@link #row} wrote. */
    static List<Result> parse(String rows) {
        List<Result> results = new ArrayList<>();
        try {
            read(new ByteArrayInputStream((HEADER + rows).getBytes(UTF_8)), results::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return results;
    }

    /** Streams a whole results.csv. */
    public static void read(Location file, Consumer<Result> action) {
        file.read(in -> {
            read(in, action);
            return file;
        });
    }

    private static void read(InputStream in, Consumer<Result> action) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .build();
        try {
            for (CSVRecord row : format.parse(new InputStreamReader(in, UTF_8))) {
                String id = row.get("id");
                action.accept(new Result(
                        id.startsWith("'") && FORMULA.matcher(id).matches() ? id.substring(1) : id,
                        Status.labelled(row.get("status")),
                        integerOrNull(row.get("length")),
                        integerOrNull(row.get("optimal")),
                        Long.parseLong(row.get("nodes")),
                        Double.parseDouble(row.get("seconds")),
                        row.get("moves"),
                        row.get("message")));
            }
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new IOException("it has changed since the evaluation wrote it (" + e.getMessage() + ")", e);
        }
    }

    private static Map<String, @Nullable Object> fields(Result result) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("id", result.id());
        fields.put("status", result.status().label());
        fields.put("length", result.length());
        fields.put("optimal", result.optimal());
        fields.put("nodes", result.nodes());
        fields.put("seconds", BigDecimal.valueOf(result.seconds()));
        fields.put("moves", result.moves());
        fields.put("message", result.message());
        return fields;
    }

    private static @Nullable Integer integerOrNull(String cell) {
        return cell.isEmpty() ? null : Integer.valueOf(cell);
    }
}

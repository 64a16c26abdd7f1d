package org.unscramble.learning.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.unscramble.env.InvalidInputException.quote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.unscramble.learning.storage.Location;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

/** A result as a row of results.csv, or as a line of JSON with the same keys. */
public final class ResultsFormat {
    public static final String FILE = "results.csv";
    static final String HEADER = "id,status,length,optimal,nodes,seconds,moves,message,lower_bound\n";

    /** Results of version 1 lack the last column. */
    private static final String FIRST_HEADER = "id,status,length,optimal,nodes,seconds,moves,message";

    /** Starts the remark on a row that another search than the evaluation's own has answered. */
    public static final String RETRIED = "retried with ";

    private static final int FIRST_COLUMNS = 8;
    private static final String END = "\uffffend\uffff";
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    /** What a spreadsheet would run as a formula, also behind the apostrophes that make it text. */
    private static final Pattern FORMULA = Pattern.compile("(?s)'*[=+\\-@\t\r].*");

    /** The text is not what {@link #row} wrote. The message says how. */
    static final class DamagedException extends RuntimeException {
        DamagedException(String cause) {
            super(cause);
        }
    }

    private ResultsFormat() {}

    public static String json(Result result) {
        try {
            return JSON.writeValueAsString(fields(result));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String row(Result result) {
        Map<String, @Nullable Object> fields = fields(result);
        fields.put("id", FORMULA.matcher(result.id()).matches() ? "'" + result.id() : result.id());
        // A move from a file may have any name. A space keeps it text, and is no part of a solution.
        fields.put("moves", FORMULA.matcher(result.moves()).matches() ? " " + result.moves() : result.moves());
        return CSVFormat.DEFAULT.format(fields.values().toArray()) + "\n";
    }

    /** Reads back what {@link #row} wrote; empty if that is damaged. */
    public static Optional<List<Result>> parse(String rows) {
        List<Result> results = new ArrayList<>();
        try {
            stream(new ByteArrayInputStream((HEADER + rows).getBytes(UTF_8))).forEachRemaining(results::add);
            return Optional.of(results);
        } catch (DamagedException | IOException e) {
            return Optional.empty();
        }
    }

    /** Streams a whole results.csv. */
    public static void read(Location file, Consumer<Result> action) {
        file.read(in -> {
            try {
                stream(in).forEachRemaining(action);
            } catch (DamagedException e) {
                throw new IOException("it has changed since the evaluation wrote it: " + e.getMessage(), e);
            }
            return file;
        });
    }

    /** The iterator throws a {@link DamagedException} where it meets damage, such as a last row that is cut short. */
    public static Iterator<Result> stream(InputStream in) throws IOException {
        // A whole file ends with a line break, so this mark becomes a record of its own. After a cut, it spoils the
        // last.
        InputStream marked = new SequenceInputStream(in, new ByteArrayInputStream(END.getBytes(UTF_8)));
        Iterator<CSVRecord> records =
                CSVFormat.DEFAULT.parse(new InputStreamReader(marked, UTF_8)).iterator();
        if (!List.of(HEADER.strip(), FIRST_HEADER)
                .contains(String.join(",", nextRecord(records)).replace("\ufeff", ""))) {
            throw new DamagedException("its header is not " + HEADER.strip());
        }
        return Stream.generate(() -> nextRecord(records))
                .takeWhile(cells -> !cells.equals(List.of(END)))
                .map(ResultsFormat::result)
                .iterator();
    }

    private static List<String> nextRecord(Iterator<CSVRecord> records) {
        try {
            return records.next().toList();
        } catch (UncheckedIOException | NoSuchElementException e) {
            throw new DamagedException("it is cut short, or a quote is missing");
        }
    }

    private static Result result(List<String> cells) {
        if (cells.get(cells.size() - 1).endsWith(END)
                || cells.size() < FIRST_COLUMNS
                || cells.size() > FIRST_COLUMNS + 1) {
            throw new DamagedException(
                    "the row " + quote(cells.get(0).replace(END, "")) + " is cut short, or has other columns");
        }
        String id = cells.get(0);
        try {
            Result result = new Result(
                    plainId(id),
                    Status.labelled(cells.get(1)),
                    integerOrNull(cells.get(2)),
                    integerOrNull(cells.get(3)),
                    Long.parseLong(cells.get(4)),
                    Double.parseDouble(cells.get(5)),
                    cells.get(6).stripLeading(),
                    cells.get(7),
                    cells.size() == FIRST_COLUMNS ? null : integerOrNull(cells.get(FIRST_COLUMNS)));
            if ((result.status() == Status.SOLVED) == (result.length() == null)) {
                throw new DamagedException("the status of the row " + quote(id) + " does not fit its length");
            }
            return result;
        } catch (IllegalArgumentException e) {
            throw new DamagedException("the row " + quote(id) + " has a wrong status or number");
        }
    }

    /** Without the apostrophe that keeps it text in a spreadsheet. */
    static String plainId(String id) {
        return id.startsWith("'") && FORMULA.matcher(id).matches() ? id.substring(1) : id;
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
        fields.put("lower_bound", result.lowerBound());
        return fields;
    }

    private static @Nullable Integer integerOrNull(String cell) {
        return cell.isEmpty() ? null : Integer.valueOf(cell);
    }
}

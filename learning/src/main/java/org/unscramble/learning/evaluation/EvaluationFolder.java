package org.unscramble.learning.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.unscramble.env.InvalidInputException.quote;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.Progress;
import org.unscramble.learning.storage.Checksums;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.Location;
import org.unscramble.search.Result;

/** What lets an evaluation resume: a record of what is evaluated, and the rows of each finished partition. */
public final class EvaluationFolder {
    public static final String PUZZLE = "puzzle";
    public static final String MODEL = "model";
    public static final String TESTS = "tests";

    /** Every release has stored these, so a fingerprint without one is damaged. */
    private static final List<String> REQUIRED_KEYS = List.of(
            PUZZLE,
            MODEL,
            TESTS,
            "endgame",
            "partitions",
            "timeout",
            "algorithm",
            "max-nodes",
            "weight",
            "batch",
            "width");

    /** Starts the last line of a partition's file, which version 1 lacks. */
    private static final String SEAL = "# checksum ";

    private final Location out;
    private final Location folder;
    private final Location fingerprint;
    private final Location results;
    private final Location resultsChecksum;

    public EvaluationFolder(Location out) {
        this.out = out;
        this.folder = out.resolve("evaluation");
        this.fingerprint = folder.resolve("fingerprint.json");
        this.results = out.resolve(ResultsFormat.FILE);
        this.resultsChecksum = folder.resolve("results.crc32c");
    }

    /** The rows of results.csv, or until there is one, those of the partitions that are finished and sound. */
    public void readResultsSoFar(Consumer<Result> action) {
        if (results.exists()) {
            ResultsFormat.read(results, action);
        } else {
            parts().forEach(part ->
                    rowsOf(part).flatMap(ResultsFormat::parse).orElse(List.of()).forEach(action));
        }
    }

    /** Such as "20 states with checksum 1f2e3d4c", if the folder says. */
    public Optional<String> testsIdentity() {
        return readFingerprint().map(stored -> stored.current(TESTS));
    }

    /** Whether results.csv is known to differ from what the evaluation wrote. */
    public boolean resultsWereChanged() {
        if (!results.exists() || !resultsChecksum.exists()) {
            return false;
        }
        String stored = resultsChecksum.readText();
        return stored.matches("[0-9a-f]{1,8}\n") && !stored.strip().equals(Checksums.of(results));
    }

    public Location results() {
        return results;
    }

    /** What the folder's results are of; empty if it has none. Refuses results whose origin cannot be told. */
    public Optional<Fingerprint> earlierWork() {
        Optional<Fingerprint> stored = readFingerprint();
        boolean hasResults = results.exists() || !parts().isEmpty();
        if (stored.isEmpty()
                && (hasResults
                        || (fingerprint.exists() && !fingerprint.readText().isBlank()))) {
            throw new InvalidInputException(
                    fingerprint.exists()
                            ? fingerprint + " is damaged, so nothing says what was evaluated in " + out
                                    + "; choose another --out, or delete " + folder
                                    + (results.exists() ? " and " + results : "")
                            : (results.exists() ? results : parts().get(0))
                                    + " is of unknown origin; choose another --out, or move it away");
        }
        return stored.filter(found -> hasResults);
    }

    public void prepare() {
        out.prepareFolder();
        folder.prepareFolder();
    }

    public void begin(Fingerprint work) {
        resultsChecksum.delete();
        fingerprint.writeText(work.toJson() + "\n");
    }

    /** Refuses a results.csv that lacks a row of a case or was edited. It is not replaced, since an edit may be wanted. */
    public Summary summarise(Survey survey) {
        try {
            Summary summary = results.read(in -> summarise(ResultsFormat.stream(in), survey));
            if (resultsWereChanged()) {
                throw new ResultsFormat.DamagedException("its checksum differs");
            }
            return summary;
        } catch (ResultsFormat.DamagedException e) {
            throw new InvalidInputException(
                    results + " has changed since the evaluation wrote it: " + e.getMessage()
                            + "; move it away to solve the states again",
                    e);
        }
    }

    /** False also for a partition whose file is damaged, which is then solved again. */
    public boolean holds(Partition partition, Progress progress) {
        Location part = part(partition.index());
        if (!part.exists()) {
            return false;
        }
        boolean sound = rowsOf(part)
                .flatMap(ResultsFormat::parse)
                .filter(rows -> rows.size() == partition.cases().length
                        && IntStream.range(0, rows.size())
                                .allMatch(
                                        row -> isRowOf(rows.get(row), partition.cases()[row])))
                .isPresent();
        if (!sound) {
            progress.note("warning: " + part + " is damaged, so its states are solved again");
        }
        return sound;
    }

    public int partCount() {
        return parts().size();
    }

    public void save(int index, String rows) {
        part(index).writeText(rows + SEAL + Checksums.of(rows) + "\n");
    }

    /** {@code deals} holds how many partitions each batch of the test set was dealt into. */
    public void joinParts(List<Integer> deals) {
        writeResults(joined -> {
            int first = 0;
            for (int partitions : deals) {
                List<List<Result>> hands = IntStream.range(first, first + partitions)
                        .mapToObj(index -> rowsOf(part(index))
                                .flatMap(ResultsFormat::parse)
                                .orElseThrow(() -> new InvalidInputException(part(index)
                                        + " was damaged just now; the same command solves its states again")))
                        .toList();
                for (Result row : Partition.collect(hands)) {
                    joined.write(ResultsFormat.row(row).getBytes(UTF_8));
                }
                first += partitions;
            }
        });
        IntStream.range(0, deals.stream().mapToInt(Integer::intValue).sum())
                .forEach(index -> part(index).delete());
    }

    /** {@code rows} writes what follows the header. */
    public void writeResults(Location.Writing rows) {
        // A kill between the two writes leaves no checksum, and never a wrong one.
        resultsChecksum.delete();
        results.write(file -> {
            file.write(ResultsFormat.HEADER.getBytes(UTF_8));
            rows.to(file);
        });
        resultsChecksum.writeText(Checksums.of(results) + "\n");
    }

    private static Summary summarise(Iterator<Result> rows, Survey survey) {
        Summary summary = new Summary();
        survey.forEachBatch(batch -> batch.forEach(test -> {
            if (!rows.hasNext()) {
                throw new ResultsFormat.DamagedException(
                        "it has " + summary.cases() + " rows for " + survey.cases() + " states");
            }
            Result row = rows.next();
            if (!isRowOf(row, test)) {
                throw new ResultsFormat.DamagedException(
                        "row " + (summary.cases() + 1) + " is not that of " + quote(test.id()));
            }
            summary.add(row, test);
        }));
        if (rows.hasNext()) {
            throw new ResultsFormat.DamagedException("it has more rows than there are states");
        }
        return summary;
    }

    private static boolean isRowOf(Result row, TestCase test) {
        return row.id().equals(test.id()) && Objects.equals(row.optimal(), test.optimal());
    }

    /** Empty if the file does not match its own checksum. */
    private static Optional<String> rowsOf(Location part) {
        String text = part.readText();
        int lastLine = text.lastIndexOf('\n', text.length() - 2) + 1;
        if (!text.startsWith(SEAL, lastLine) || text.indexOf(',', lastLine) >= 0) {
            return Optional.of(text);
        }
        String rows = text.substring(0, lastLine);
        return Optional.of(rows).filter(unused -> text.endsWith(SEAL + Checksums.of(rows) + "\n"));
    }

    private Optional<Fingerprint> readFingerprint() {
        return fingerprint.exists() ? Fingerprint.parse(fingerprint.readText(), REQUIRED_KEYS) : Optional.empty();
    }

    private Location part(int index) {
        return folder.resolve(String.format(Locale.ROOT, "part-%06d.csv", index));
    }

    private List<Location> parts() {
        return folder.list().stream()
                .filter(file -> file.name().matches("part-\\d{6,9}\\.csv"))
                .toList();
    }
}

package org.unscramble.jobs.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.config.Fingerprint;
import org.unscramble.jobs.storage.Location;
import org.unscramble.search.Result;

/** What lets an evaluation resume: a record of what is evaluated, and the rows of each finished partition. */
final class PartsFolder {
    private final Location out;
    private final Location folder;

    PartsFolder(Location out) {
        this.out = out;
        this.folder = out.resolve("evaluation");
    }

    /** Refuses a folder that holds results of anything else. */
    void claim(Fingerprint fingerprint) {
        out.prepareFolder();
        Location stored = folder.resolve("fingerprint.json");
        if (stored.exists() && hasResults()) {
            fingerprint.checkContinues(stored.readText(), out, "an evaluation");
        } else if (out.resolve(ResultsFormat.FILE).exists()) {
            throw new InvalidInputException(
                    out + " holds a results.csv of unknown origin; choose another --out, or delete it");
        } else {
            parts().forEach(Location::delete);
            stored.writeText(fingerprint.toJson() + "\n");
        }
        folder.prepareFolder();
    }

    boolean hasResults() {
        return out.resolve(ResultsFormat.FILE).exists() || !parts().isEmpty();
    }

    Set<Integer> finished() {
        return parts().stream()
                .map(part -> Integer.valueOf(part.name().replaceAll("\\D", "")))
                .collect(Collectors.toSet());
    }

    void read(Consumer<Result> action) {
        parts().forEach(part -> ResultsFormat.parse(part.readText()).forEach(action));
    }

    void save(int index, String rows) {
        part(index).writeText(rows);
    }

    /** {@code deals} holds how many partitions each stretch of the test set was dealt into. */
    void joinInto(Location results, List<Integer> deals) {
        results.write(joined -> {
            joined.write(ResultsFormat.HEADER.getBytes(UTF_8));
            int first = 0;
            for (int partitions : deals) {
                List<List<String>> hands = IntStream.range(first, first + partitions)
                        .mapToObj(index -> ResultsFormat.rows(part(index).readText()))
                        .toList();
                for (String row : Partition.collect(hands)) {
                    joined.write(row.getBytes(UTF_8));
                }
                first += partitions;
            }
        });
        parts().forEach(Location::delete);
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

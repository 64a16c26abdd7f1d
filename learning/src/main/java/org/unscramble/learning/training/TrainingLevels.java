package org.unscramble.learning.training;

import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.TestSet;

/** The boards on which a puzzle with levels is trained: states one after another, or none for generated ones. */
public record TrainingLevels(byte[] states, long count, long skipped, ArrayList<String> warnings)
        implements Serializable {
    private static final Pattern PACK = Pattern.compile("(?i).*\\.(xsb|sok|slc|txt)(\\.gz)?");

    public static final TrainingLevels GENERATED = new TrainingLevels(new byte[0], 0, 0, new ArrayList<>());

    /** From a pack, or a folder of packs. */
    public static TrainingLevels read(Location source, Puzzle puzzle) {
        // This refuses a puzzle that has no levels.
        puzzle.withLevels(new byte[0]);
        List<Location> packs = source.isFolder()
                ? source.list().stream()
                        .filter(file -> PACK.matcher(file.name()).matches())
                        .toList()
                : List.of(source);
        ByteArrayOutputStream states = new ByteArrayOutputStream();
        List<String> firstRefusal = new ArrayList<>();
        ArrayList<String> warnings = new ArrayList<>();
        Consumer<String> notes = note -> warnings.addAll(note.startsWith("warning") ? List.of(note) : List.of());
        long seen = 0;
        for (Location pack : packs) {
            seen += new TestSet(pack, puzzle, Long.MAX_VALUE, notes).forEach(level -> {
                try {
                    states.writeBytes(level.parse(puzzle.notation()));
                } catch (InvalidInputException | UnsolvableException e) {
                    if (firstRefusal.isEmpty()) {
                        firstRefusal.add("; on line " + level.line() + " of " + pack + ", " + e.getMessage());
                    }
                }
            });
        }
        long count = states.size() / puzzle.stateBytes();
        if (count == 0) {
            throw new InvalidInputException(source + " holds no level to train on" + String.join("", firstRefusal));
        }
        firstRefusal.forEach(refusal -> warnings.add("warning: not every level is used" + refusal));
        return new TrainingLevels(states.toByteArray(), count, seen - count, warnings);
    }

    public Puzzle appliedTo(Puzzle puzzle) {
        return count == 0 ? puzzle : puzzle.withLevels(states);
    }

    /** For a run's recipe, which depends on the levels and not on where they lie. */
    public String fingerprint() {
        CRC32C checksum = new CRC32C();
        checksum.update(states);
        return count == 0 ? "off" : count + " levels with checksum " + Long.toHexString(checksum.getValue());
    }

    public String describe() {
        return String.format(Locale.ROOT, "Training on %,d levels", count)
                + (skipped == 0 ? "" : "; left out " + skipped + " that are wrong or too large for a model");
    }
}

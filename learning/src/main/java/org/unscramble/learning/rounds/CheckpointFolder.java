package org.unscramble.learning.rounds;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.Location;
import org.unscramble.network.file.BadFileException;

/** The last few checkpoints of a run, named by round. */
public record CheckpointFolder(Location folder, int kept) {
    public static final String NAME = "checkpoints";

    /** The settings with which the training in a job's folder began. Empty if there is none; its job reports a damaged one. */
    public static Optional<Fingerprint> recipeIn(Location out) {
        return new CheckpointFolder(out.resolve(NAME), 1)
                .newest(warning -> {})
                .map(checkpoint -> checkpoint.file().metadata().get("recipe"))
                .flatMap(json -> Fingerprint.parse(json, List.of()));
    }

    /** Skips damaged files with a warning, but refuses to start again from nothing if all are damaged. */
    public Optional<Checkpoint> newest(Consumer<String> notes) {
        List<Location> files = files();
        for (int i = files.size() - 1; i >= 0; i--) {
            try {
                return Optional.of(new Checkpoint(files.get(i).read(Checkpoint.FORMAT::read)));
            } catch (InvalidInputException e) {
                boolean damaged =
                        e.getCause() instanceof BadFileException bad && bad.kind() != BadFileException.Kind.TOO_NEW;
                if (!damaged) {
                    throw e;
                }
                if (i == 0) {
                    throw new InvalidInputException(
                            e.getMessage() + ", and there is no earlier checkpoint; delete " + folder
                                    + " and any model beside it to start again",
                            e);
                }
                notes.accept("warning: " + e.getMessage() + "; using the checkpoint before it");
            }
        }
        return Optional.empty();
    }

    public void save(long round, Checkpoint checkpoint) {
        Location file = folder.resolve(String.format(Locale.ROOT, "round-%09d.safetensors", round));
        file.write(checkpoint.file()::write);
        // A later file can only be a damaged one that was skipped, and must not push out a good one.
        List<Location> upToThis = files().stream()
                .filter(other -> other.name().compareTo(file.name()) <= 0)
                .toList();
        upToThis.subList(0, Math.max(0, upToThis.size() - kept)).forEach(Location::delete);
    }

    private List<Location> files() {
        return folder.list().stream()
                .filter(file -> file.name().matches("round-\\d{9,}\\.safetensors"))
                .toList();
    }
}

package org.unscramble.learning.storage;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.search.model.Model;

/** A model, the file that it was read from, and the puzzle that it is applied to. */
public record ModelSource(Location file, Model model, PuzzleSpec puzzle) {
    /** The name of the model in a job's folder. */
    public static final String FILE_NAME = "model.safetensors";

    public static ModelSource of(Location file, Model model) {
        return new ModelSource(file, model, PuzzleSpec.ofRules(model.puzzle()));
    }

    public static ModelSource read(Location file, PuzzleSpec asked) {
        return of(file, file.read(Model::read)).appliedTo(asked);
    }

    /** For a puzzle that is the model's with other positions, labels and names of moves. Empty for any other. */
    public Optional<ModelSource> translatedTo(PuzzleSpec other) {
        return model.translatedTo(other.puzzle()).map(translated -> new ModelSource(file, translated, other));
    }

    /** The model's own metric and moves hold where {@code asked} names none. */
    public ModelSource appliedTo(PuzzleSpec asked) {
        // A goal is named in one way, and the user's way wins.
        Map<String, String> own = new TreeMap<>(puzzle.options());
        own.keySet().removeIf(option -> option.equals("goal") && asked.options().containsKey("goal-scramble"));
        PuzzleSpec both = new PuzzleSpec(puzzle.name(), own).and(asked.options());
        if (!puzzle.isSameKindAs(asked)
                || !both.puzzle().variant().equals(model.puzzle().variant())) {
            throw new InvalidInputException(file + " is a model for " + puzzle + ", not for "
                    + PuzzleSpec.ofRules(asked.puzzle())
                    + (asked.puzzle().variant().isEmpty() && puzzle.name().equals(asked.name())
                            ? " with its usual moves"
                            : ""));
        }
        return new ModelSource(file, model.appliedTo(both.puzzle()), both);
    }
}

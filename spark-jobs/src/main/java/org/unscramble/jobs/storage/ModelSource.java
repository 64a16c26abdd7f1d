package org.unscramble.jobs.storage;

import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.search.Model;

/** A model, and the file that it was read from. */
public record ModelSource(Location file, Model model) {
    public static ModelSource read(Location file, Puzzle puzzle) {
        Model model = file.read(Model::read);
        if (!model.puzzle().name().equals(puzzle.name())) {
            throw new InvalidInputException(
                    file + " is a model for " + model.puzzle().name() + ", not for " + puzzle.name());
        }
        return new ModelSource(file, model);
    }
}

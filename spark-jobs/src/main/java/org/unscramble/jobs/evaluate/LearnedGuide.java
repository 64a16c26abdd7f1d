package org.unscramble.jobs.evaluate;

import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.config.SearchRequest;
import org.unscramble.jobs.config.Settings;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.jobs.devices.SharedNetwork;
import org.unscramble.jobs.storage.ModelSource;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Model;
import org.unscramble.search.SearchSettings;

record LearnedGuide(ModelSource source, SearchSettings search) implements Guide {
    static LearnedGuide from(Settings settings, ModelSource source) {
        Model model = source.model();
        SearchSettings search = SearchRequest.from(settings).appliedTo(model.efforts());
        if (!model.heads().hasPolicy()) {
            search.checkWorksWithoutPolicy("this " + model.provenance().method() + " model");
        }
        return new LearnedGuide(source, search);
    }

    @Override
    public PuzzleSpec spec() {
        return source.puzzle();
    }

    @Override
    public Puzzle puzzle() {
        return source.model().puzzle();
    }

    @Override
    public Optional<ModelSource> model() {
        return Optional.of(source);
    }

    @Override
    public String identity() {
        return source.model().toFile().checksum().substring(0, "sha256:".length() + 16);
    }

    @Override
    public Supplier<Heuristic> heuristics() {
        return source.model().heuristics();
    }

    @Override
    public SharedHeuristic shared(SharedNetwork.BackEnd inference) {
        return new SharedNetwork(
                spec(), source.model().encoding().name(), source.model().network(), inference);
    }
}

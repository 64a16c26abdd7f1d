package org.unscramble.jobs.evaluate;

import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.Progress;
import org.unscramble.jobs.config.SearchRequest;
import org.unscramble.jobs.config.Settings;
import org.unscramble.jobs.devices.BackEnd;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.jobs.devices.SharedNetwork;
import org.unscramble.jobs.storage.ModelSource;
import org.unscramble.search.Heuristic;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchSettings;

record LearnedGuide(ModelSource source, SearchSettings search, EndgameChoice endgameChoice, Progress progress)
        implements Guide {
    static LearnedGuide from(Settings settings, ModelSource source, Progress progress) {
        Model model = source.model();
        SearchRequest request = SearchRequest.from(settings);
        SearchSettings search = request.appliedTo(model.efforts());
        if (!model.heads().hasPolicy()) {
            search.checkWorksWithoutPolicy("this " + model.provenance().method() + " model");
        }
        return new LearnedGuide(
                source, search, EndgameChoice.of(model.puzzle(), request.endgame(), progress), progress);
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
        return identityOf(source.model());
    }

    static String identityOf(Model model) {
        return model.toFile().checksum().substring(0, "sha256:".length() + 16);
    }

    @Override
    public Supplier<Heuristic> heuristics(BackEnd inference) {
        return inference.onCpu(source.model().features(), source.model().network(), search.maxNodes())::heuristic;
    }

    @Override
    public SharedHeuristic shared(BackEnd inference) {
        return new SharedNetwork(
                spec(), source.model().encoding().name(), source.model().network(), inference, search.maxNodes());
    }
}

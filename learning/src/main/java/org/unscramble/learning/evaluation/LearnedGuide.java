package org.unscramble.learning.evaluation;

import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.SearchRequest;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.search.Heuristic;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchSettings;

public record LearnedGuide(ModelSource source, SearchSettings search, EndgameChoice endgameChoice, Progress progress)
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

    public static String identityOf(Model model) {
        return model.toFile().checksum().substring(0, "sha256:".length() + 16);
    }

    @Override
    public Supplier<Heuristic> heuristics(BackEnd inference) {
        return inference.onCpu(source.model().features(), source.model().network(), search.maxNodes())::heuristic;
    }

    
}

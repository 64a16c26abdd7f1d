package org.unscramble.learning.evaluation;

import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.Tables;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.SearchRequest;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.search.Heuristic;
import org.unscramble.search.model.SearchSettings;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.BoundHeuristic;

/** A puzzle's hand-made bound. */
public record ClassicalGuide(PuzzleSpec spec, SearchSettings search, EndgameChoice endgameChoice, Progress progress)
        implements Guide {
    static ClassicalGuide from(Settings settings, Progress progress) {
        if (!(settings.puzzle().puzzle() instanceof Baseline)) {
            throw new InvalidInputException(
                    settings.puzzle().name() + " has no classical baseline; --heuristic network searches with a model");
        }
        SearchRequest request = SearchRequest.from(settings);
        SearchSettings search = request.appliedTo(SearchRequest.forBaseline(settings));
        search.checkWorksWithoutPolicy("a classical baseline");
        // A baseline stays the published one, unless a depth is named.
        int depth = request.endgame() == Endgame.AUTO ? 0 : request.endgame();
        return new ClassicalGuide(
                settings.puzzle(), search, EndgameChoice.of(settings.puzzle().puzzle(), depth, progress), progress);
    }

    @Override
    public Puzzle puzzle() {
        return spec.puzzle();
    }

    @Override
    public Optional<ModelSource> model() {
        return Optional.empty();
    }

    @Override
    public String identity() {
        return ((Baseline) puzzle()).baselineName();
    }

    @Override
    public Supplier<Heuristic> heuristics(BackEnd inference) {
        return () -> bound(puzzle(), MachineTables.watchedBy(progress));
    }

    

    public static Heuristic bound(Puzzle puzzle, Tables tables) {
        return new BoundHeuristic(((Baseline) puzzle).lowerBound(tables), puzzle.stateBytes());
    }

    
}

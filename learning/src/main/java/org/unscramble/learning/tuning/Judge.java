package org.unscramble.learning.tuning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.search.Algorithm;
import org.unscramble.search.BothSides;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.searches.beam.BeamSearch.Ranking;

/**
 * Tries a model with narrow beams on generated states. They fail or wander long before wide ones do, so they show cheaply whether training
 * still helps, and which kind of beam suits the model.
 */
public record Judge(Model model, TuneSettings settings, TestBench bench, int longestScramble, int states) {
    public static final int STATES = 24;

    /** Mostly enough to show that a model needs more training, which spares the trial of all. */
    public static final int FEW_STATES = 6;

    private static final int WIDTH = 2048;

    /** For each effort, the fewest nodes for the square of a solution's length. A longer way needs a wider beam too. */
    private static final Map<String, Integer> LEAST_NODES = Map.of("quick", 150, "normal", 700, "best", 5000);

    private static final BeamSearch.Settings BY_VALUE = new BeamSearch.Settings(1, Ranking.VALUE, 1);

    /** Families save a beam that stalls, and cost a fifth more moves on pancakes, where it never does. */
    private static final List<BeamSearch.Settings> WITH_POLICY = List.of(
            new BeamSearch.Settings(1, Ranking.BOTH, 0.55, 0.45, false, 16),
            new BeamSearch.Settings(1, Ranking.BOTH, 0.55, 0.45, false, 1),
            new BeamSearch.Settings(1, Ranking.BOTH, 0.55, 0.45, true, 1),
            BY_VALUE);

    /** With the kind of beam of an earlier model's trial, if that solved most states, so that the two compare. */
    public Trial trialLike(Trial earlier) {
        return earlier.unsolved() < states / 2
                ? trial((BeamSearch.Settings) earlier.search().algorithm(), longestScramble)
                : bestTrial();
    }

    /** That of the best kind of beam. */
    public Trial bestTrial() {
        List<BeamSearch.Settings> kinds = !model.heads().hasPolicy()
                ? List.of(BY_VALUE)
                : WITH_POLICY.stream()
                        .filter(kind -> !kind.twoSided()
                                || BothSides.groupOf(model.puzzle()).isPresent())
                        .toList();
        Trial best = trial(kinds.get(0), longestScramble);
        for (BeamSearch.Settings kind : kinds.subList(1, kinds.size())) {
            // A rival that wanders for far longer than the best has lost.
            Trial rival = trial(
                    kind, best.unsolved() == 0 ? Math.min(longestScramble, best.meanLength() / 2) : longestScramble);
            best = isClearlyBetter(rival, best) ? rival : best;
        }
        return best;
    }

    /** A beam has the nodes for three times so many depths. */
    private Trial trial(BeamSearch.Settings kind, double depths) {
        long nodes = (long) (3 * WIDTH * Math.max(1, depths));
        SearchSettings search = new SearchSettings(
                kind.sized((long) (WIDTH / cost(kind))), nodes / Trial.costOfNode(kind), SearchSettings.ONE_PASS);
        return new Trial(search, nodes, bench.solver().apply(search, settings.cases(model.puzzle(), states)));
    }

    /** Where many states stay unsolved, a few more or less are chance. */
    private static boolean isClearlyBetter(Trial rival, Trial best) {
        long fewer = best.unsolved() - rival.unsolved();
        return rival.hasClearlyBetterResultsThan(best) && (fewer == 0 || fewer * fewer >= best.unsolved());
    }

    /**
     * What a model's trial must show for it to need no more training.
     *
     * @param unsolved the largest share of states that may stay unsolved
     * @param gain the largest share of all moves that it may have saved since the trial before. Solutions that got longer do not offset
     *     those that got shorter: on so few states the mean is mostly chance, and either change shows that they are not yet the shortest.
     */
    public record Bar(double unsolved, double gain) {
        public boolean isMetBy(Trial trial, Optional<Trial> before) {
            return trial.unsolved() <= unsolved * trial.results().size()
                    && before.filter(known -> known.unsolved() == 0)
                                    .map(trial::shareSaved)
                                    .orElse(1.0)
                            <= gain;
        }
    }

    /** The model with the trial's kind of beam for each effort, as wide as the effort's nodes allow. */
    public Model withSearchesOf(Trial trial) {
        BeamSearch.Settings kind = (BeamSearch.Settings) trial.search().algorithm();
        double length = Math.min(trial.meanLength(), 2.0 * longestScramble);
        Map<String, SearchKeys> efforts = new LinkedHashMap<>();
        for (TuneSettings.Effort effort : settings.efforts()) {
            double evaluations = Math.max(
                    (double) effort.nodes(model),
                    Objects.requireNonNull(LEAST_NODES.get(effort.name())) * length * length);
            long nodes = Tuner.rounded(evaluations / Trial.costOfNode(kind));
            long width =
                    Tuner.rounded(Math.max(1, evaluations / cost(kind) / Math.max(1, length - bench.endgameDepth())));
            SearchKeys stored = model.effort(effort.name());
            efforts.put(
                    effort.name(),
                    stored.with(new SearchSettings(
                            kind.sized(Algorithm.Resizable.allowed(width)),
                            Math.max(stored.settings().maxNodes(), 10 * nodes),
                            nodes)));
        }
        return new Model(
                model.puzzle(),
                model.encoding(),
                model.network(),
                model.provenance()
                        .tuned("the best of some beams on " + states + " generated states, seed " + settings.seed()),
                efforts);
    }

    /** The evaluations for each unit of the width, at one depth. */
    private double cost(BeamSearch.Settings kind) {
        Puzzle puzzle = model.puzzle();
        long moves = IntStream.range(0, puzzle.moveCount())
                .filter(move -> !puzzle.repeatsAMove(move))
                .count();
        return kind.needsPolicy() ? Trial.costOfNode(kind) : (double) Math.max(1, moves - 1);
    }
}

package org.unscramble.learning.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.Progress;
import org.unscramble.search.Algorithm;
import org.unscramble.search.BothSides;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.searches.beam.BeamSearch.Ranking;

/**
 * A grid over the searches and λ, and then over the size, for the first effort. Each later one has fewer states, so it
 * tries only the last winner and its nearest rivals, and keeps that winner unless it is clearly beaten.
 */
public final class Tuner {

    private static final List<Double> TEMPERATURES = List.of(0.25, 0.5, 1.0, 2.0);
    private static final List<Double> SIZE_FACTORS = List.of(0.25, 2.0);
    private static final double SMOOTHING = 0.4;
    private static final int PILOT_STATES = 4;

    /** A trial is cut at this multiple of its budget, and a stored search at no less. */
    private static final long MOST_OVERRUN = 4;

    /** Solves the first so many of the generated states. */
    public interface Bench {
        List<Result> solve(SearchSettings search, int states);
    }

    public interface Listener {
        void tried(String effort, Trial trial);
    }

    /** A search for any budget. At the factor 1, a pass has twice the size that the pilot suggests, and is cut to fit. */
    private record Style(Algorithm.Resizable algorithm, double sizeFactor) {
        static Style bwas(double weight) {
            return new Style(new BatchWeightedAStar.Settings(weight, 1), 1);
        }

        static Style beam(Ranking ranking, double temperature) {
            return new Style(new BeamSearch.Settings(1, ranking, temperature), 1);
        }

        Style resized(double factor) {
            return new Style(algorithm, factor);
        }
    }

    private final Model model;
    private final TuneSettings settings;
    private final Bench bench;
    private final Listener listener;

    /** The depths that a pass searches. */
    private final double depths;

    /** The children of a state, without its parent. */
    private final double branching;

    /** The trials of the effort at hand. */
    private final Map<Style, Trial> trials = new LinkedHashMap<>();

    /** The nodes of each effort, which take some work to find. */
    private final Map<TuneSettings.Effort, Long> budgets = new HashMap<>();

    /** Tunes a model on states that it generates. */
    public static Model tune(Model model, TuneSettings settings, TestBench solver, Progress progress) {
        Puzzle puzzle = model.puzzle();
        int most = settings.efforts().stream()
                .mapToInt(TuneSettings.Effort::states)
                .max()
                .orElseThrow();
        List<TestCase> cases = settings.cases(puzzle, most);
        progress.note("Tuning the search on generated states");
        double legalMoves = settings.states(puzzle, most).stream()
                .mapToLong(state -> IntStream.range(0, puzzle.moveCount())
                        .filter(move -> puzzle.after(state, move).isPresent())
                        .count())
                .average()
                .orElseThrow();
        Listener listener = (effort, trial) -> progress.note(String.format(
                Locale.ROOT,
                "  %-7s%-52s %s",
                effort,
                trial.search().algorithm().describe(),
                trial.describeResults()));
        Bench bench = (search, count) -> solver.solver().apply(search, cases.subList(0, count));
        Map<String, SearchKeys> efforts =
                new Tuner(model, settings, bench, listener, legalMoves, solver.endgameDepth()).efforts();
        return new Model(
                puzzle, model.encoding(), model.network(), model.provenance().tuned(settings.describe()), efforts);
    }

    /** Runs a small beam, to learn how many nodes a pass of some size takes. */
    public Tuner(
            Model model, TuneSettings settings, Bench bench, Listener listener, double legalMoves, int endgameDepth) {
        this.model = model;
        this.settings = settings;
        this.bench = bench;
        this.listener = listener;
        this.branching = Math.max(1, legalMoves - 1);
        TuneSettings.Effort first = settings.efforts().get(0);
        long budget = first.nodes(model);
        Algorithm beam = new BeamSearch.Settings(1024, model.heads().hasPolicy() ? Ranking.BOTH : Ranking.VALUE, 1);
        SearchSettings pilot = new SearchSettings(beam, MOST_OVERRUN * budget, 1);
        double length =
                new Trial(pilot, budget, bench.solve(pilot, Math.min(PILOT_STATES, first.states()))).meanLength();
        this.depths = Double.isFinite(length) ? Math.max(1, length - endgameDepth) : 100;
    }

    /** To two digits, as people write settings. */
    static long rounded(double count) {
        return BigDecimal.valueOf(count).round(new MathContext(2)).longValue();
    }

    /** An effort keeps the model's settings if they do clearly better than the winner, or if no search solves any state. */
    public Map<String, SearchKeys> efforts() {
        Map<String, SearchKeys> efforts = new LinkedHashMap<>();
        Style winner = Style.beam(Ranking.VALUE, 1);
        for (TuneSettings.Effort effort : settings.efforts()) {
            if (effort.states() > 0) {
                winner = trials.isEmpty() ? winnerOfGrid(effort) : winnerOfRematch(winner, effort);
            }
            SearchKeys stored = model.effort(effort.name());
            long maxNodes = Math.max(stored.settings().maxNodes(), MOST_OVERRUN * budget(effort));
            boolean solvedAny = trials.values().stream().anyMatch(trial -> Double.isFinite(trial.meanLength()));
            boolean replaced = solvedAny && !storedBeats(winner, effort);
            efforts.put(effort.name(), replaced ? stored.with(search(winner, effort, maxNodes)) : stored);
        }
        return efforts;
    }

    private boolean storedBeats(Style winner, TuneSettings.Effort effort) {
        if (effort.states() == 0) {
            return false;
        }
        Trial toBeat = trial(winner, effort);
        SearchSettings stored = model.effort(effort.name()).settings();
        SearchSettings cut = new SearchSettings(
                stored.algorithm(), Math.min(stored.maxNodes(), MOST_OVERRUN * budget(effort)), stored.anytime());
        Trial trial = run(cut, effort);
        return !trial.isOverBudget() && trial.hasClearlyBetterResultsThan(toBeat);
    }

    private Style winnerOfGrid(TuneSettings.Effort effort) {
        List<Style> grid = new ArrayList<>(List.of(Style.beam(Ranking.VALUE, 1)));
        if (model.heads().hasPolicy()) {
            TEMPERATURES.forEach(temperature -> grid.add(Style.beam(Ranking.BOTH, temperature)));
            grid.add(Style.beam(Ranking.PROBABILITY, 1));
        }
        grid.forEach(style -> trial(style, effort));
        // Above a weight that is too high for the budget, all are.
        for (double weight : settings.weights().stream().sorted().toList()) {
            Trial trial = trial(Style.bwas(weight), effort);
            if (trial.unsolved() > effort.states() / 2) {
                break;
            }
        }
        Style best = refined(ranked().findFirst().orElseThrow(), effort);
        return challenged(best, SIZE_FACTORS.stream().map(best::resized), effort);
    }

    /** A beam that ranks by both heads is also tried with smoothing, and from both sides where the puzzle allows that. */
    private Style refined(Style best, TuneSettings.Effort effort) {
        if (!(best.algorithm() instanceof BeamSearch.Settings beam) || beam.ranking() != Ranking.BOTH) {
            return best;
        }
        Stream<Style> rivals = Stream.of(false, true)
                .filter(twoSided ->
                        !twoSided || BothSides.groupOf(model.puzzle()).isPresent())
                .map(twoSided -> new Style(
                        new BeamSearch.Settings(1, Ranking.BOTH, beam.temperature(), SMOOTHING, twoSided, 1), 1));
        return challenged(best, rivals, effort);
    }

    /** A larger budget affords a higher weight, and makes up for the noise that gave another size or search the lead. */
    private Style winnerOfRematch(Style winner, TuneSettings.Effort effort) {
        Stream<Style> higherWeight =
                ranked().flatMap(style -> withNextWeight(style).stream()).limit(1);
        List<Style> rivals = Stream.concat(
                        ranked().filter(style -> !style.equals(winner)).limit(1), higherWeight)
                .toList();
        trials.clear();
        return challenged(winner, rivals.stream(), effort);
    }

    /** Empty for a search without a weight. The highest weight stays as it is. */
    private Optional<Style> withNextWeight(Style style) {
        if (!(style.algorithm() instanceof BatchWeightedAStar.Settings bwas)) {
            return Optional.empty();
        }
        double next = settings.weights().stream()
                .filter(weight -> weight > bwas.weight())
                .min(Double::compare)
                .orElse(bwas.weight());
        return Optional.of(Style.bwas(next).resized(style.sizeFactor()));
    }

    private Style challenged(Style holder, Stream<Style> rivals, TuneSettings.Effort effort) {
        return rivals.reduce(holder, (best, rival) -> {
            Trial toBeat = trial(best, effort);
            return trial(rival, effort).clearlyBeats(toBeat) ? rival : best;
        });
    }

    private Stream<Style> ranked() {
        return trials.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Trial.BEST_FIRST))
                .map(Map.Entry::getKey);
    }

    private Trial trial(Style style, TuneSettings.Effort effort) {
        return trials.computeIfAbsent(
                style, untried -> run(search(style, effort, MOST_OVERRUN * budget(effort)), effort));
    }

    private Trial run(SearchSettings search, TuneSettings.Effort effort) {
        Trial trial = new Trial(search, budget(effort), bench.solve(search, effort.states()));
        listener.tried(effort.name(), trial);
        return trial;
    }

    /** A search with a policy generates only the children that it keeps. */
    private SearchSettings search(Style style, TuneSettings.Effort effort, long maxNodes) {
        double nodesPerSize = depths * (style.algorithm().needsPolicy() ? 1 : branching);
        long nodes = Math.max(1, budget(effort) / Trial.costOfNode(style.algorithm()));
        long size = rounded(2 * style.sizeFactor() * (double) nodes / nodesPerSize);
        return new SearchSettings(
                style.algorithm().sized(Algorithm.Resizable.allowed(size)), maxNodes, settings.improves() ? nodes : 1);
    }

    /** A search that stops at its first solution gains nothing by starting larger. */
    private long budget(TuneSettings.Effort effort) {
        return budgets.computeIfAbsent(
                settings.improves() ? effort : settings.efforts().get(0), timed -> timed.nodes(model));
    }
}

package org.unscramble.learning.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unscramble.search.model.Model;
import org.unscramble.search.Result;
import org.unscramble.search.model.SearchSettings;
import org.unscramble.search.model.SearchSettings.Beam;

/**
 * A grid over the searches and λ, and then over the size, for the first effort. Each later one has fewer states, so it
 * tries only the last winner and its nearest rivals, and keeps that winner unless it is clearly beaten.
 */
public final class Tuner {
    private static final List<Double> TEMPERATURES = List.of(0.5, 1.0, 2.0);
    private static final List<Double> SIZE_FACTORS = List.of(0.25, 2.0);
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

    /** A search for any budget. At the factor 1, its size is twice what the pilot suggests would fill that: a pass is cut to fit. */
    private record Style(String algorithm, double weight, String ranking, double temperature, double sizeFactor) {
        static Style bwas(double weight) {
            return new Style(SearchSettings.BWAS, weight, Beam.BY_VALUE, 1, 1);
        }

        static Style beam(String ranking, double temperature) {
            return new Style(SearchSettings.BEAM, 0, ranking, temperature, 1);
        }

        boolean isBeam() {
            return algorithm.equals(SearchSettings.BEAM);
        }

        Style resized(double factor) {
            return new Style(algorithm, weight, ranking, temperature, factor);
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

    /** Runs a small beam, to learn how many nodes a pass of some size takes. */
    public Tuner(Model model, TuneSettings settings, Bench bench, Listener listener, double legalMoves, int endgameDepth) {
        this.model = model;
        this.settings = settings;
        this.bench = bench;
        this.listener = listener;
        this.branching = Math.max(1, legalMoves - 1);
        TuneSettings.Effort first = settings.efforts().get(0);
        long budget = first.nodes(model);
        Beam beam = new Beam(1024, model.heads().hasPolicy() ? Beam.BY_BOTH : Beam.BY_VALUE);
        SearchSettings pilot = new SearchSettings(
                SearchSettings.BEAM,
                MOST_OVERRUN * budget,
                0,
                1,
                beam,
                model.effort(first.name()).tree(),
                1);
        double length =
                new Trial(pilot, budget, bench.solve(pilot, Math.min(PILOT_STATES, first.states()))).meanLength();
        this.depths = Double.isFinite(length) ? Math.max(1, length - endgameDepth) : 100;
    }

    /** To two digits, as people write settings. */
    static long rounded(double count) {
        return BigDecimal.valueOf(count).round(new MathContext(2)).longValue();
    }

    /** An effort keeps the model's settings if they do clearly better than the winner, or if no search solves any state. */
    public Map<String, SearchSettings> efforts() {
        Map<String, SearchSettings> efforts = new LinkedHashMap<>();
        Style winner = Style.beam(Beam.BY_VALUE, 1);
        for (TuneSettings.Effort effort : settings.efforts()) {
            if (effort.states() > 0) {
                winner = trials.isEmpty() ? winnerOfGrid(effort) : winnerOfRematch(winner, effort);
            }
            SearchSettings stored = model.effort(effort.name());
            long maxNodes = Math.max(stored.maxNodes(), MOST_OVERRUN * budget(effort));
            boolean solvedAny = trials.values().stream().anyMatch(trial -> Double.isFinite(trial.meanLength()));
            boolean replaced = solvedAny && !storedBeats(winner, effort);
            efforts.put(effort.name(), replaced ? search(winner, effort, maxNodes) : stored);
        }
        return efforts;
    }

    private boolean storedBeats(Style winner, TuneSettings.Effort effort) {
        if (effort.states() == 0) {
            return false;
        }
        Trial toBeat = trial(winner, effort);
        SearchSettings stored = model.effort(effort.name());
        SearchSettings cut = new SearchSettings(
                stored.algorithm(),
                Math.min(stored.maxNodes(), MOST_OVERRUN * budget(effort)),
                stored.weight(),
                stored.batch(),
                stored.beam(),
                stored.tree(),
                stored.anytime());
        Trial trial = run(cut, effort);
        return !trial.isOverBudget() && trial.hasClearlyBetterResultsThan(toBeat);
    }

    private Style winnerOfGrid(TuneSettings.Effort effort) {
        List<Style> grid = new ArrayList<>(List.of(Style.beam(Beam.BY_VALUE, 1)));
        if (model.heads().hasPolicy()) {
            TEMPERATURES.forEach(temperature -> grid.add(Style.beam(Beam.BY_BOTH, temperature)));
            grid.add(Style.beam(Beam.BY_PROBABILITY, 1));
        }
        grid.forEach(style -> trial(style, effort));
        // Above a weight that is too high for the budget, all are.
        for (double weight : settings.weights().stream().sorted().toList()) {
            Trial trial = trial(Style.bwas(weight), effort);
            if (trial.unsolved() > effort.states() / 2) {
                break;
            }
        }
        Style best = ranked().findFirst().orElseThrow();
        return challenged(best, SIZE_FACTORS.stream().map(best::resized), effort);
    }

    /** A larger budget affords a higher weight, and makes up for the noise that gave another size or search the lead. */
    private Style winnerOfRematch(Style winner, TuneSettings.Effort effort) {
        Stream<Style> higherWeight = ranked().filter(style -> !style.isBeam())
                .limit(1)
                .map(best -> Style.bwas(settings.weights().stream()
                                .filter(weight -> weight > best.weight())
                                .min(Double::compare)
                                .orElse(best.weight()))
                        .resized(best.sizeFactor()));
        List<Style> rivals = Stream.concat(
                        ranked().filter(style -> !style.equals(winner)).limit(1), higherWeight)
                .toList();
        trials.clear();
        return challenged(winner, rivals.stream(), effort);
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

    /** The other algorithm keeps the model's settings, for a user who asks for it. */
    private SearchSettings search(Style style, TuneSettings.Effort effort, long maxNodes) {
        SearchSettings stored = model.effort(effort.name());
        double nodesPerSize = depths * (style.ranking().equals(Beam.BY_VALUE) ? branching : 1);
        return new SearchSettings(
                        style.algorithm(),
                        maxNodes,
                        style.isBeam() ? stored.weight() : style.weight(),
                        stored.batch(),
                        style.isBeam() ? new Beam(1, style.ranking(), style.temperature()) : stored.beam(),
                        stored.tree(),
                        settings.improves() ? budget(effort) : 1)
                .sized(rounded(2 * style.sizeFactor() * (double) budget(effort) / nodesPerSize));
    }

    /** A search that stops at its first solution gains nothing by starting larger. */
    private long budget(TuneSettings.Effort effort) {
        return (settings.improves() ? effort : settings.efforts().get(0)).nodes(model);
    }
}

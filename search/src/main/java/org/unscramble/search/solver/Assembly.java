package org.unscramble.search.solver;

import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.goals.Reframing;
import org.unscramble.search.Advice;
import org.unscramble.search.Algorithm;
import org.unscramble.search.BothSides;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.anytime.AnytimeSearch;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.endgame.PassesToAState;
import org.unscramble.search.heuristics.ParallelHeuristic;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.heuristics.TwoSidedHeuristic;
import org.unscramble.search.searches.beam.BeamSearch;

/** Puts a search together from a heuristic and an endgame table. It is small enough to travel to another machine. */
public record Assembly(SearchSettings search, int endgameDepth, Duration timeout, Advice advice)
        implements Serializable {
    public Assembly with(SearchSettings other) {
        return new Assembly(other, endgameDepth, timeout, advice);
    }

    /** Builds this machine's table on first use. The automatic one is built too quickly for a progress bar. */
    public Optional<Endgame> endgame(Puzzle puzzle, TableCache tables) {
        return Endgame.of(
                puzzle,
                search.algorithm().needsHeuristic() ? endgameDepth : 0,
                endgameDepth == Endgame.AUTO ? tables.withoutProgress() : tables);
    }

    /** For a search that has one of {@code shares} equal shares of the heap. */
    public Budget budget(int shares) {
        return Budget.sharingHeap(search.maxNodes(), timeout, shares);
    }

    /** Each of the threads takes a heuristic of its own. */
    public Search create(Puzzle puzzle, TableCache tables, Supplier<Heuristic> heuristics, int threads) {
        return create(puzzle, tables, heuristics, threads, UnaryOperator.identity());
    }

    /** A pass follows the rules that {@code restricted} makes of the puzzle's, unless it is two-sided. */
    Search create(
            Puzzle puzzle,
            TableCache tables,
            Supplier<Heuristic> heuristics,
            int threads,
            UnaryOperator<Rules> restricted) {
        if (!search.algorithm().needsHeuristic()) {
            return search.algorithm().create(puzzle, Heuristic.BLIND, Cutoff.NONE);
        }
        Optional<Endgame> endgame = endgame(puzzle, tables);
        Heuristic toTable = onThreads(() -> toTable(puzzle, endgame, heuristics.get()), threads);
        AnytimeSearch.Passes passes = withTargets(
                passes(puzzle, endgame, toTable, restricted), puzzle, endgame, () -> onThreads(heuristics, threads));
        return inPasses(passes, puzzle, endgame, toTable);
    }

    /** A search whose passes are made elsewhere. The heuristic only plans them. */
    public Search createWith(AnytimeSearch.Passes passes, Puzzle puzzle, TableCache tables, Heuristic heuristic) {
        Optional<Endgame> endgame = endgame(puzzle, tables);
        return inPasses(passes, puzzle, endgame, toTable(puzzle, endgame, heuristic));
    }

    /** Makes the passes that {@link #createWith} plans. Each of the threads takes a heuristic of its own. */
    public AnytimeSearch.Passes passes(Puzzle puzzle, TableCache tables, Supplier<Heuristic> heuristics, int threads) {
        Optional<Endgame> endgame = endgame(puzzle, tables);
        Heuristic toTable = onThreads(() -> toTable(puzzle, endgame, heuristics.get()), threads);
        return withTargets(
                passes(puzzle, endgame, toTable, UnaryOperator.identity()),
                puzzle,
                endgame,
                () -> onThreads(heuristics, threads));
    }

    private static Heuristic onThreads(Supplier<Heuristic> each, int threads) {
        return threads == 1 ? each.get() : new ParallelHeuristic(each, threads);
    }

    private static AnytimeSearch.Passes withTargets(
            AnytimeSearch.Passes usual, Puzzle puzzle, Optional<Endgame> endgame, Supplier<Heuristic> toGoal) {
        if (!(puzzle instanceof Reframing reframing) || endgame.isEmpty()) {
            return usual;
        }
        return new AnytimeSearch.Passes() {
            /** Most searches never have a target, so their heuristics are made when one does. */
            private @Nullable PassesToAState targets;

            @Override
            public Search create(Algorithm algorithm, Cutoff cutoff) {
                if (cutoff.target().length == 0) {
                    return usual.create(algorithm, cutoff);
                }
                if (targets == null) {
                    targets = new PassesToAState(reframing, endgame.get().depth(), toGoal.get());
                }
                return targets.pass(algorithm, cutoff);
            }
        };
    }

    private Heuristic toTable(Puzzle puzzle, Optional<Endgame> endgame, Heuristic oneSided) {
        Heuristic toGoal = search.algorithm().isTwoSided()
                ? new TwoSidedHeuristic(
                        puzzle,
                        BothSides.groupOf(puzzle).orElseThrow(),
                        oneSided,
                        endgame.map(Endgame::depth).orElse(0))
                : oneSided;
        boolean isBeam = search.algorithm() instanceof BeamSearch.Settings;
        return endgame.map(table -> isBeam ? table.toTableInOrder(toGoal) : table.toTable(toGoal))
                .orElse(toGoal);
    }

    private AnytimeSearch.Passes passes(
            Puzzle puzzle, Optional<Endgame> endgame, Heuristic toTable, UnaryOperator<Rules> restricted) {
        return (algorithm, cutoff) -> {
            Rules rules = NearlySolved.of(endgame.isPresent() ? endgame.get() : puzzle, puzzle, cutoff.wildcards());
            if (search.algorithm().isTwoSided()) {
                BothSides both = new BothSides(rules, BothSides.groupOf(puzzle).orElseThrow());
                return both.joining(
                        algorithm.create(both, toTable, cutoff),
                        state -> endgame.map(table -> table.solution(state)).orElseGet(() -> new int[0]));
            }
            Search pass = algorithm.create(restricted.apply(rules), toTable, cutoff);
            return endgame.map(table -> table.toGoal(pass)).orElse(pass);
        };
    }

    private Search inPasses(AnytimeSearch.Passes passes, Puzzle puzzle, Optional<Endgame> endgame, Heuristic toTable) {
        return new NearestStart(
                puzzle,
                toTable,
                endgame,
                search.isAnytime() && search.algorithm() instanceof Algorithm.Resizable largest
                        ? new AnytimeSearch(
                                puzzle,
                                largest,
                                search.anytime(),
                                search.excess(),
                                passes,
                                toTable,
                                endgame.map(Endgame::depth).orElse(0))
                        : passes.create(search.algorithm(), Cutoff.NONE));
    }
}

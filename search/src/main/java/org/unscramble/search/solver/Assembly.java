package org.unscramble.search.solver;

import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.search.Advice;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.anytime.AnytimeSearch;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.ParallelHeuristic;
import org.unscramble.search.heuristics.TableCache;

/** Puts a search together from a heuristic and an endgame table. It is small enough to travel to another machine. */
public record Assembly(SearchSettings search, int endgameDepth, Duration timeout, Advice advice)
        implements Serializable {
    public Assembly with(SearchSettings other) {
        return new Assembly(other, endgameDepth, timeout, advice);
    }

    /** Builds this machine's table on first use. The automatic one is built too quickly for a progress bar. */
    public Optional<Endgame> endgame(Puzzle puzzle, TableCache tables) {
        return Endgame.of(puzzle, search.algorithm().needsHeuristic() ? endgameDepth : 0, endgameDepth == Endgame.AUTO ? tables.withoutProgress() : tables);
    }

    /** For a search that has one of {@code shares} equal shares of the heap. */
    public Budget budget(int shares) {
        return Budget.sharingHeap(search.maxNodes(), timeout, shares);
    }

    /** Each of the threads takes a heuristic of its own. */
    public Search create(Puzzle puzzle, TableCache tables, Supplier<Heuristic> heuristics, int threads) {
        return create(puzzle, tables, heuristics, threads, UnaryOperator.identity());
    }

    /** A pass follows the rules that {@code restricted} makes of the puzzle's. */
    Search create(Puzzle puzzle, TableCache tables, Supplier<Heuristic> heuristics, int threads, UnaryOperator<Rules> restricted) {
        if (!search.algorithm().needsHeuristic()) {
            return search.algorithm().create(puzzle, Heuristic.BLIND, Cutoff.NONE);
        }
        Optional<Endgame> endgame = endgame(puzzle, tables);
        Supplier<Heuristic> own = () -> endgame.isPresent() ? endgame.get().toTable(heuristics.get()) : heuristics.get();
        Heuristic all = threads == 1 ? own.get() : new ParallelHeuristic(own, threads);
        AnytimeSearch.Passes passes = (algorithm, cutoff) -> endgame.map(table -> table.toGoal(algorithm.create(restricted.apply(table), all, cutoff)))
                .orElseGet(() -> algorithm.create(restricted.apply(puzzle), all, cutoff));
        return new NearestStart(
                puzzle,
                all,
                search.isAnytime() && search.algorithm() instanceof Algorithm.Resizable largest
                        ? new AnytimeSearch(puzzle, largest, search.anytime(), passes, all, endgame.map(Endgame::depth).orElse(0))
                        : passes.create(search.algorithm(), Cutoff.NONE));
    }
}

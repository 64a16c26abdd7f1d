package org.unscramble.search.solver;

import java.util.function.Supplier;
import org.unscramble.env.Puzzle;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.heuristics.TableCache;

public final class Assemblies {
    private Assemblies() {}

    public static Search create(
            SearchSettings search, Puzzle puzzle, int endgame, Supplier<Heuristic> heuristics, int threads) {
        TableCache tables = TableCache.usual((table, done) -> {}, System.err::println);
        return new Assembly(search, endgame, Budget.NO_TIMEOUT, Enum::name).create(puzzle, tables, heuristics, threads);
    }
}

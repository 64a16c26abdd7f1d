package org.unscramble.learning.evaluation;

import org.unscramble.env.baselines.Tables;
import org.unscramble.learning.Progress;
import org.unscramble.search.heuristics.TableCache;

/** This machine's cache of tables. Each machine builds its own, so none is broadcast. */
public final class MachineTables {
    private MachineTables() {}

    static Tables watchedBy(Progress progress) {
        return new TableCache(
                TableCache.usualFolder(), (table, done) -> progress.update("Building", done, table), progress::note);
    }

    public static Tables silent() {
        return new TableCache(TableCache.usualFolder(), (table, done) -> {}, System.err::println);
    }
}

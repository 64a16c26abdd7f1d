package org.unscramble.jobs.evaluate;

import org.unscramble.env.baselines.Tables;
import org.unscramble.jobs.Progress;
import org.unscramble.search.heuristics.TableCache;

/** This machine's cache of tables. Each machine builds its own, so none is broadcast. */
final class MachineTables {
    private MachineTables() {}

    static Tables watchedBy(Progress progress) {
        return new TableCache(
                TableCache.usualFolder(), (table, done) -> progress.update("Building", done, table), progress::note);
    }

    static Tables silent() {
        return new TableCache(TableCache.usualFolder(), (table, done) -> {}, System.err::println);
    }
}

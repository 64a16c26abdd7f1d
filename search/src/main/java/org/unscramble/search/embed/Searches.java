package org.unscramble.search.embed;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.unscramble.search.model.Model;
import org.unscramble.search.Search;
import org.unscramble.search.model.SearchSettings;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.TableCache;

/** A model's searches, each lent to one thread at a time. They are kept, since they may hold memory outside the heap. */
final class Searches {
    private final Model model;
    private final Map<Effort, Queue<Search>> idle = new ConcurrentHashMap<>();

    Searches(Model model) {
        this.model = model;
    }

    /** For any number of threads. */
    Search of(Effort effort) {
        Queue<Search> queue = idle.computeIfAbsent(effort, unused -> new ConcurrentLinkedQueue<>());
        return (start, budget) -> {
            Search kept = queue.poll();
            Search search = kept == null ? create(model.effort(effort.label())) : kept;
            try {
                return search.search(start, budget);
            } finally {
                queue.add(search);
            }
        };
    }

    private Search create(SearchSettings settings) {
        System.Logger log = System.getLogger(Unscrambler.class.getName());
        TableCache tables = new TableCache(
                TableCache.usualFolder(),
                (table, done) -> {},
                warning -> log.log(System.Logger.Level.WARNING, warning));
        return settings.create(
                model.puzzle(),
                Endgame.of(model.puzzle(), Endgame.AUTO, tables),
                CpuNetwork.fastest(model.features(), model.network(), settings.maxNodes())::heuristic,
                Runtime.getRuntime().availableProcessors());
    }
}

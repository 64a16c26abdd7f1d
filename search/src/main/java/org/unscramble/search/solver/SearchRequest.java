package org.unscramble.search.solver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.unscramble.search.Budget;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.searches.Algorithms;

/**
 * What a user asks of a solver.
 *
 * @param overrides values for some of the effort's {@link SearchKeys}
 * @param endgame a depth for {@link Endgame#of}
 */
public record SearchRequest(
        String effort, Map<String, Object> overrides, Duration timeout, int endgame, BackEnd inference) {
    public static final SearchRequest USUAL =
            new SearchRequest("normal", Map.of(), Budget.NO_TIMEOUT, Endgame.AUTO, BackEnd.AUTO);

    public SearchRequest atEffort(String other) {
        return new SearchRequest(other, overrides, timeout, endgame, inference);
    }

    /** Whether the user chose the algorithm, or its weight or size. */
    public boolean namesASearch() {
        return overrides.containsKey(SearchKeys.ALGORITHM)
                || !Algorithms.impliedBy(overrides.keySet()).isEmpty();
    }

    /** Whoever names a search gets one pass of just that search, unless they also ask for passes. */
    public SearchKeys appliedTo(Map<String, SearchKeys> efforts) {
        SearchKeys keys = Objects.requireNonNull(efforts.get(effort));
        List<Algorithms> implied = Algorithms.impliedBy(overrides.keySet());
        // Tuning may have chosen any algorithm, so a key that only one of them has asks for that one.
        if (implied.size() == 1 && keys.settings().isAnytime()) {
            keys = keys.with(Map.of(SearchKeys.ALGORITHM, implied.get(0)));
        }
        return keys.with(namesASearch() ? Map.of(SearchKeys.ANYTIME, SearchSettings.ONE_PASS) : Map.of())
                .with(overrides);
    }
}

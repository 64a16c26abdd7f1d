package org.unscramble.learning.workers;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.unscramble.network.TrainingState;

/** One worker's result of a round, or a sum of several. */
public record Fitted(TrainingState state, double loss, boolean spiked, double seconds, List<String> places)
        implements Serializable {
    public static Fitted sum(List<Fitted> terms, float share) {
        if (terms.size() == 1 && share == 1) {
            return terms.get(0);
        }
        return new Fitted(
                TrainingState.sum(terms.stream().map(Fitted::state).toList(), share),
                share * terms.stream().mapToDouble(Fitted::loss).sum(),
                terms.stream().anyMatch(Fitted::spiked),
                share * terms.stream().mapToDouble(Fitted::seconds).sum(),
                terms.stream()
                        .flatMap(term -> term.places().stream())
                        .distinct()
                        .collect(Collectors.toCollection(ArrayList::new)));
    }
}

package org.unscramble.learning.analysis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** How far a heuristic is from being admissible. */
final class Overestimates {
    private record Reading(int distance, float estimate) {
        double over() {
            return Math.max(0, estimate - (float) distance);
        }
    }

    private final List<Reading> readings = new ArrayList<>();

    void add(int distance, float estimate) {
        readings.add(new Reading(distance, estimate));
    }

    /** The mean is over all states, with 0 for those that are not overestimated. */
    void addTo(ObjectNode json) {
        json.put("share_not_over", Analysis.share((double) atMost(0), readings.size()))
                .put("share_within_one", Analysis.share((double) atMost(1), readings.size()))
                .put(
                        "mean_overestimate",
                        Analysis.share(
                                readings.stream().mapToDouble(Reading::over).sum(), readings.size()));
        ArrayNode states = json.putArray("states");
        readings.forEach(reading ->
                states.addObject().put("distance", reading.distance()).put("estimate", reading.estimate()));
    }

    private long atMost(double over) {
        return readings.stream().filter(reading -> reading.over() <= over).count();
    }
}

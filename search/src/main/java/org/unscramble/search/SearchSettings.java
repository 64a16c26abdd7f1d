package org.unscramble.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.List;
import org.unscramble.env.Puzzle;
import org.unscramble.search.searches.BatchWeightedAStar;

/**
 * A search and its settings, as a model stores them for each effort.
 *
 * @param weight the paper's λ
 * @param batch the paper's N
 */
public record SearchSettings(String algorithm, double weight, int batch, long maxNodes) implements Serializable {
    public static final String BWAS = "bwas";
    public static final List<String> ALGORITHMS = List.of(BWAS);
    public static final List<String> EFFORTS = List.of("quick", "normal", "best");

    public SearchSettings {
        if (!ALGORITHMS.contains(algorithm) || !(weight >= 0) || batch < 1 || maxNodes < 1) {
            throw new IllegalArgumentException("no search " + algorithm + " with weight " + weight + ", batch " + batch
                    + " and " + maxNodes + " nodes");
        }
    }

    public Search create(Puzzle puzzle, Heuristic heuristic) {
        return new BatchWeightedAStar(puzzle, heuristic, weight, batch);
    }

    public ObjectNode toJson() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("algorithm", algorithm)
                .put("weight", weight)
                .put("batch", batch)
                .put("max_nodes", maxNodes);
    }

    static SearchSettings fromJson(JsonNode json) {
        return new SearchSettings(
                json.path("algorithm").asText(),
                json.path("weight").asDouble(-1),
                json.path("batch").asInt(),
                json.path("max_nodes").asLong());
    }

    @Override
    public String toString() {
        return algorithm + ", weight " + weight + ", batch " + batch + ", at most " + maxNodes + " nodes";
    }
}

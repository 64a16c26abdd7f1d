package org.unscramble.search.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;
import org.unscramble.search.Search;
import org.unscramble.search.anytime.AnytimeSearch;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.ParallelHeuristic;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.searches.BeamSearch;
import org.unscramble.search.searches.IdaStar;
import org.unscramble.search.searches.MaxTreeSearch;
import org.unscramble.search.searches.MeanTreeSearch;

/**
 * A search, with the settings of every search, as a model stores them for each effort. conf/defaults.conf explains them.
 *
 * @param weight the paper's λ
 * @param batch the paper's N
 * @param anytime the nodes within which bwas and beam go on for a shorter solution, or {@link #ONE_PASS}
 */
public record SearchSettings(
        String algorithm, long maxNodes, double weight, int batch, Beam beam, Tree tree, long anytime)
        implements Serializable {
    public static final String BWAS = "bwas";
    public static final String BEAM = "beam";
    public static final String MCTS = "mcts";
    public static final String IDASTAR = "idastar";
    public static final List<String> ALGORITHMS = List.of(BWAS, BEAM, MCTS, IDASTAR);
    public static final List<String> EFFORTS = List.of("quick", "normal", "best");
    public static final long ONE_PASS = 0;

    /** Of a batch or a width. */
    public static final int MAX_SIZE = 10_000_000;

    public record Beam(int width, String ranking, double temperature) implements Serializable {
        public static final String BY_VALUE = "value";
        public static final String BY_PROBABILITY = "probability";
        public static final String BY_BOTH = "both";
        public static final List<String> RANKINGS = List.of(BY_VALUE, BY_PROBABILITY, BY_BOTH);

        public Beam(int width, String ranking) {
            this(width, ranking, 1);
        }
    }

    public record Tree(String backup, double exploration, double virtualLoss) implements Serializable {
        public static final String MAX = "max";
        public static final List<String> BACKUPS = List.of(MAX, "mean");
    }

    public SearchSettings {
        if (!ALGORITHMS.contains(algorithm)
                || !Beam.RANKINGS.contains(beam.ranking())
                || !Tree.BACKUPS.contains(tree.backup())
                || !(weight >= 0
                        && tree.exploration() >= 0
                        && tree.virtualLoss() >= 0
                        && beam.temperature() >= 0
                        && anytime >= 0)
                || Math.min(maxNodes, Math.min(batch, beam.width())) < 1) {
            throw new IllegalArgumentException("no search " + algorithm + " with weight " + weight + ", batch " + batch
                    + ", " + beam + ", " + tree + " and " + maxNodes + " nodes");
        }
    }

    public SearchSettings(String algorithm, long maxNodes, double weight, int batch, Beam beam, Tree tree) {
        this(algorithm, maxNodes, weight, batch, beam, tree, ONE_PASS);
    }

    /** A model may lack the settings of beam and tree search. */
    public static SearchSettings fromJson(JsonNode json) {
        return new SearchSettings(
                json.path("algorithm").asText(),
                json.path("max_nodes").asLong(),
                json.path("weight").asDouble(-1),
                json.path("batch").asInt(),
                new Beam(
                        json.path("width").asInt(json.path("batch").asInt()),
                        json.path("ranking").asText(Beam.BY_VALUE),
                        json.path("temperature").asDouble(1)),
                new Tree(
                        json.path("backup").asText(Tree.MAX),
                        json.path("exploration").asDouble(1),
                        json.path("virtual_loss").asDouble(1)),
                json.path("anytime").asLong(ONE_PASS));
    }

    /** Leaves out the keys that a model need not have while they change nothing, since its checksum covers this. */
    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("algorithm", algorithm)
                .put("weight", weight)
                .put("batch", batch)
                .put("max_nodes", maxNodes)
                .put("width", beam.width())
                .put("ranking", beam.ranking())
                .put("backup", tree.backup())
                .put("exploration", tree.exploration())
                .put("virtual_loss", tree.virtualLoss());
        if (beam.temperature() != 1) {
            json.put("temperature", beam.temperature());
        }
        return anytime == ONE_PASS ? json : json.put("anytime", anytime);
    }

    public boolean isBeam() {
        return algorithm.equals(BEAM);
    }

    /** A beam's width, or else the batch. */
    public int size() {
        return isBeam() ? beam.width() : batch;
    }

    /** With the nearest {@link #size} that is allowed. */
    public SearchSettings sized(long size) {
        return fromJson(toJson().put(isBeam() ? "width" : "batch", Math.max(1, Math.min(MAX_SIZE, size))));
    }

    public SearchSettings weighted(double other) {
        return new SearchSettings(algorithm, maxNodes, other, batch, beam, tree, anytime);
    }

    /** Refuses a search that needs a policy, for something that has none. */
    public void checkWorksWithoutPolicy(String guide) {
        if (algorithm.equals(MCTS) || (isBeam() && !beam.ranking().equals(Beam.BY_VALUE))) {
            throw new InvalidInputException(
                    (algorithm.equals(MCTS) ? MCTS : "beam search with ranking " + beam.ranking())
                            + " needs a policy head, and " + guide
                            + " has none; use --search bwas, idastar, or beam with"
                            + " search.ranking=value, or a model of --method policy, adi or selfplay");
        }
    }

    /** With one heuristic for each thread. */
    public Search create(Rules puzzle, Optional<Endgame> endgame, Supplier<Heuristic> heuristics, int threads) {
        Supplier<Heuristic> own =
                () -> endgame.isPresent() ? endgame.get().toTable(heuristics.get()) : heuristics.get();
        Heuristic all = threads == 1 ? own.get() : new ParallelHeuristic(own, threads);
        AnytimeSearch.Passes passes =
                (settings, cutoff) -> endgame.map(table -> table.toGoal(settings.pass(table, all, cutoff)))
                        .orElseGet(() -> settings.pass(puzzle, all, cutoff));
        return isAnytime() && puzzle instanceof Puzzle whole
                ? new AnytimeSearch(
                        whole, this, passes, all, endgame.map(Endgame::depth).orElse(0))
                : passes.create(this, Cutoff.NONE);
    }

    public Search create(Rules puzzle, Heuristic heuristic) {
        return create(puzzle, Optional.empty(), () -> heuristic, 1);
    }

    /** Whether it searches in passes. */
    public boolean isAnytime() {
        return anytime != ONE_PASS && (isBeam() || algorithm.equals(BWAS));
    }

    private Search pass(Rules puzzle, Heuristic heuristic, Cutoff cutoff) {
        return switch (algorithm) {
            case BEAM ->
                new BeamSearch(
                        puzzle,
                        heuristic,
                        BeamSearch.Ranking.valueOf(beam.ranking().toUpperCase(Locale.ROOT)),
                        beam.width(),
                        (float) beam.temperature(),
                        cutoff);
            case MCTS -> treeSearch(puzzle, heuristic.policy().orElseThrow());
            case IDASTAR -> new IdaStar(puzzle, heuristic);
            default -> new BatchWeightedAStar(puzzle, heuristic, weight, batch, cutoff);
        };
    }

    @Override
    public String toString() {
        String passes = !isAnytime()
                ? ""
                : ", in passes on symmetric copies" + (anytime > 1 ? " for " + anytime + " nodes" : " until solved");
        return describePass() + passes + ", at most " + maxNodes + " nodes";
    }

    /** The algorithm, with only the settings that it uses. */
    public String describePass() {
        String own =
                switch (algorithm) {
                    case BEAM ->
                        ", width " + beam.width() + ", ranking " + beam.ranking()
                                + (beam.ranking().equals(Beam.BY_BOTH) && beam.temperature() != 1
                                        ? ", temperature " + beam.temperature()
                                        : "");
                    case MCTS ->
                        ", " + tree.backup() + " backup, exploration " + tree.exploration()
                                + (tree.backup().equals(Tree.MAX)
                                        ? ", virtual loss " + tree.virtualLoss() + ", weight " + weight
                                        : "");
                    case IDASTAR -> "";
                    default -> ", weight " + weight + ", batch " + batch;
                };
        return algorithm + own;
    }

    private Search treeSearch(Rules puzzle, Policy policy) {
        float exploration = (float) tree.exploration();
        return tree.backup().equals(Tree.MAX)
                ? new MaxTreeSearch(puzzle, policy, exploration, (float) tree.virtualLoss(), (float) weight)
                : new MeanTreeSearch(puzzle, policy, exploration);
    }
}

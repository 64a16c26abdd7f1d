package org.unscramble.search.searches.beam;

import java.util.List;
import java.util.Optional;
import org.unscramble.env.Rules;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.Spending;
import org.unscramble.search.states.Share;

/**
 * Keeps the best {@code width} new states at each depth, and ends when it generates a goal. Of earlier depths it holds
 * only the moves. With a cutoff it narrows: see {@link Widths}.
 *
 * <p>At each depth, the states are evaluated and ranked, the best are expanded, and the repeats are dropped. A {@link Beam} does the work.
 */
public record BeamSearch(Rules puzzle, Heuristic heuristic, Settings settings, Cutoff cutoff) implements Search {

    /** Only a device holds a beam that is wider than {@link Algorithm#MAX_SIZE}. */
    public static final int MAX_WIDTH = 100_000_000;

    /** With a policy, only the children that are kept are generated and evaluated. */
    public enum Ranking {
        /** By each child's own estimate. */
        VALUE,
        /** EfficientCube's: by the probability of the whole path, without moves that are less likely than chance. */
        PROBABILITY,
        /** By the parent's estimate, less the logarithm of the move's probability. */
        BOTH
    }

    /**
     * The settings of a beam.
     *
     * @param temperature the moves that {@link Ranking#BOTH} charges for each unit of log-probability
     * @param smoothing the weight that {@link Ranking#BOTH} gives to the rank with which the parent was kept, beside its
     *     estimate. The two err differently, so their mean errs less.
     * @param families the fewest {@link Families} that can fill the beam
     */
    public record Settings(
            @Key(min = 1, max = MAX_WIDTH) int width,
            @Key(otherwise = "value") Ranking ranking,
            @Key(max = 100, otherwise = "1") double temperature,
            @Key(max = 1, otherwise = "0") double smoothing,
            @Key(otherwise = "false") boolean twoSided,

            @Key(min = 1, max = Algorithm.MAX_SIZE, otherwise = "1")
            int families)
            implements Algorithm.Resizable {
        public Settings(int width, Ranking ranking, double temperature) {
            this(width, ranking, temperature, 0, false, 1);
        }

        @Override
        public boolean isTwoSided() {
            return twoSided;
        }

        @Override
        public Settings oneSided() {
            return new Settings(width, ranking, temperature, smoothing, false, families);
        }

        @Override
        public Search create(Rules rules, Heuristic heuristic, Cutoff cutoff) {
            return new BeamSearch(rules, heuristic, this, cutoff);
        }

        @Override
        public boolean needsPolicy() {
            return ranking != Ranking.VALUE;
        }

        @Override
        public int size() {
            return width;
        }

        /** A beam that is spread over machines may be wider than {@link #MAX_WIDTH}. */
        @Override
        public Settings sized(long size) {
            return new Settings(
                    (int) Math.max(1, Math.min(Integer.MAX_VALUE, size)),
                    ranking,
                    temperature,
                    smoothing,
                    twoSided,
                    families);
        }

        @Override
        public boolean endsWhenStalled() {
            return true;
        }

        @Override
        public boolean pacesItself() {
            return true;
        }

        @Override
        public Settings afterFailure(long affordable) {
            return sized(Math.max(2L * width, affordable));
        }

        /** The policy leads back to the states that stalled it, and so counts half. Two sides gain nothing by that. */
        @Override
        public Settings afterAStall() {
            return twoSided ? this : new Settings(width, ranking, temperature / 2, smoothing / 2, false, families);
        }

        @Override
        public String describe() {
            return "beam, width " + width + ", ranking " + Parameter.spelling(ranking)
                    + (ranking == Ranking.BOTH && temperature != 1 ? ", temperature " + temperature : "")
                    + (ranking == Ranking.BOTH && smoothing > 0 ? ", smoothing " + smoothing : "")
                    + (twoSided ? ", two-sided" : "")
                    + (families > 1 ? ", " + families + " families" : "");
        }
    }

    /** A pass's outcome, and for each depth from 1 on, the edges that made its states. */
    public record Trace(Outcome outcome, List<int[]> edges) {}

    /** Each rank stands for an equal share of a state's edges. */
    public int ranksPerState() {
        return settings.needsPolicy() ? puzzle.moveCount() : 1;
    }

    public int edgesPerRank() {
        return puzzle.moveCount() / ranksPerState();
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return trace(start, budget).outcome();
    }

    public Trace trace(byte[] start, Budget budget) {
        Paths paths = new Paths(puzzle, start);
        Outcome outcome = Spending.within(budget, spending -> {
            Beam.Pass pass = new Beam.Pass(this, paths, spending);
            Optional<Beam> kept =
                    heuristic.source() instanceof Beam.Keeper keeper ? keeper.beam(pass) : Optional.empty();
            try (Beam beam = kept.orElseGet(() -> new HostBeam(pass))) {
                return new Run(beam, pass, start).outcome();
            }
        });
        return new Trace(outcome, paths.edges);
    }

    private final class Run {
        private final Beam beam;
        private final Spending spending;
        private final Paths paths;
        private final Expansion expansion;
        private final Widths widths = Widths.of(BeamSearch.this);
        private boolean hasItsShare;

        /** Whether a wider beam would have seen more. */
        private boolean dropped;

        Run(Beam beam, Beam.Pass pass, byte[] start) {
            this.beam = beam;
            this.spending = pass.spending();
            this.paths = pass.paths();
            this.expansion = new Expansion(beam, pass, start);
        }

        Outcome outcome() {
            float least = Float.POSITIVE_INFINITY;
            for (int depthOfLeast = 0; expansion.children() > 0; paths.add(beam.edges())) {
                float leastHere = beam.evaluate(paths.depth() >= cutoff.longest());
                int goal = beam.findGoal();
                if (goal >= 0) {
                    return new Outcome.Solved(paths.movesTo(goal), spending.nodes());
                }
                depthOfLeast = leastHere < least ? paths.depth() : depthOfLeast;
                least = Math.min(least, leastHere);
                if (paths.depth() - depthOfLeast >= cutoff.patience()) {
                    return new Outcome.GaveUp(Limit.WIDTH, spending.nodes());
                }
                spending.checkSteps(spending.nodes());
                selectAndExpand(expansion.children());
            }
            // The budget may have cut the last depth short, and then nothing is proved.
            spending.checkSteps(spending.nodes());
            return dropped || beam.skippedAMove()
                    ? new Outcome.GaveUp(Limit.WIDTH, spending.nodes())
                    : new Outcome.Exhausted(spending.nodes());
        }

        private void selectAndExpand(int parents) {
            int wanted = widths.at(paths.depth(), spending.nodesLeft());
            // A beam that is spread over machines is dealt out once, when it first is half as wide as it may be.
            boolean isDealt = !hasItsShare && 2L * parents >= wanted;
            hasItsShare |= isDealt;
            beam.rank(isDealt ? cutoff.share() : Share.ALL);
            expansion.descend();
            // Until then, all states are of one family, which has no limit.
            if (settings.families() > 1 && paths.depth() >= 2 * Beam.GENERATION) {
                dropped |= beam.limitFamilies(Math.max(1, wanted / settings.families()));
            }
            long nodesBefore = spending.nodes();
            do {
                expansion.expand(beam.takeLeast(wanted - expansion.children()));
            } while (wantsMore(wanted) && beam.hasRanksLeft() && spending.nodesLeft() > 0);
            dropped = dropped || beam.hasRanksLeft();
            widths.spent(
                    spending.nodes() - nodesBefore,
                    settings.needsPolicy() ? expansion.children() : Math.min(wanted, parents));
        }

        /** Some edges are illegal or lead to known states, so a policy takes more until the frontier is nearly full. */
        private boolean wantsMore(int wanted) {
            return settings.needsPolicy() && expansion.children() < wanted - wanted / 8;
        }
    }
}

package org.unscramble.search.searches.beam;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.unscramble.env.Rules;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.Spending;

/**
 * Keeps the best {@code width} new states at each depth, and ends when it generates a goal. Of earlier depths it holds
 * only the moves. With a cutoff it narrows: see {@link Widths}.
 *
 * <p>Each depth has four steps, and threads share every one. A {@link Ranker} evaluates the states, and the best are selected.
 * An {@link Expansion} expands them, and drops the repeats.
 * Slices and partitions have fixed sizes and a fixed order, so the result does not depend on the threads.
 */
public record BeamSearch(Rules puzzle, Heuristic heuristic, Settings settings, Cutoff cutoff) implements Search {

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
            @Key(min = 1, max = Algorithm.MAX_SIZE) int width,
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

        /** A beam that is spread over machines may be wider than {@link Algorithm#MAX_SIZE}. */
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

        @Override
        public String describe() {
            return "beam, width " + width + ", ranking " + Parameter.spelling(ranking)
                    + (ranking == Ranking.BOTH && temperature != 1 ? ", temperature " + temperature : "")
                    + (ranking == Ranking.BOTH && smoothing > 0 ? ", smoothing " + smoothing : "")
                    + (twoSided ? ", two-sided" : "")
                    + (families > 1 ? ", " + families + " families" : "");
        }
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return Spending.within(budget, spending -> new Run(spending, start).from(start));
    }

    private final class Run {
        private final Spending spending;
        private final ThreadTeam team = heuristic.team();
        private final Paths paths;
        private final Ranker ranker;
        private final Expansion expansion;
        private final Families families = new Families();
        private final Widths widths;

        private Frontier parents = new Frontier();
        private Frontier children = new Frontier();
        private boolean hasItsShare = cutoff.share().count() == 1;

        /** Whether a wider beam would have seen more. */
        private boolean dropped;

        Run(Spending spending, byte[] start) {
            this.spending = spending;
            this.paths = new Paths(puzzle, start);
            this.ranker = Ranker.of(BeamSearch.this, paths);
            this.expansion = new Expansion(BeamSearch.this, paths, ranker, spending);
            this.widths = ranker.widths();
        }

        Outcome from(byte[] start) {
            expansion.addStart(start, parents, children);
            float least = Float.POSITIVE_INFINITY;
            for (int depthOfLeast = 0; children.size > 0; paths.add(children)) {
                float leastHere = ranker.evaluate(parents, children, spending);
                int goal = findGoal(leastHere);
                if (goal >= 0) {
                    return new Outcome.Solved(paths.movesTo(goal), spending.nodes());
                }
                depthOfLeast = leastHere < least ? paths.depth() : depthOfLeast;
                least = Math.min(least, leastHere);
                if (paths.depth() - depthOfLeast >= cutoff.patience()) {
                    return new Outcome.GaveUp(Limit.WIDTH, spending.nodes());
                }
                Frontier spare = parents;
                parents = children;
                children = spare;
                children.size = 0;
                spending.checkSteps(spending.nodes());
                selectAndExpand();
            }
            // The budget may have cut the last depth short, and then nothing is proved.
            spending.checkSteps(spending.nodes());
            return dropped || ranker.skippedAMove
                    ? new Outcome.GaveUp(Limit.WIDTH, spending.nodes())
                    : new Outcome.Exhausted(spending.nodes());
        }

        /** The first goal among the children, or -1. A goal's estimate is 0, or at most 1 if it is a blind guess. */
        private int findGoal(float leastEstimate) {
            AtomicInteger first = new AtomicInteger(children.size);
            int stateBytes = puzzle.stateBytes();
            if (leastEstimate <= 1) {
                children.inSlices(team, (from, to) -> {
                    for (int state = from; state < Math.min(first.get(), to); state++) {
                        if (ranker.costToGo[state] <= 1 && puzzle.isGoal(children.states, state * stateBytes)) {
                            first.accumulateAndGet(state, Math::min);
                        }
                    }
                });
            }
            return first.get() < children.size ? first.get() : -1;
        }

        private void selectAndExpand() {
            int wanted = widths.at(paths.depth(), spending.nodesLeft());
            keepOwnShare(wanted);
            long nodesBefore = spending.nodes();
            Ranks ranks = limitedByFamily(ranker.rank(parents), wanted);
            do {
                expansion.expand(parents, ranks.takeLeast(wanted - children.size), ranks, children);
            } while (ranker.wantsMore(children, wanted) && !ranks.isEmpty() && spending.nodesLeft() > 0);
            dropped = dropped || !ranks.isEmpty();
            widths.spent(spending.nodes() - nodesBefore, ranker.kept(parents, children, wanted));
        }

        /** A beam that is spread over machines is dealt out once, when it first is half as wide as it may be. */
        private void keepOwnShare(int wanted) {
            if (!hasItsShare && 2L * parents.size >= wanted) {
                hasItsShare = true;
                IntStream.range(0, parents.size)
                        .filter(state ->
                                !cutoff.share().holds(parents.states, state * puzzle.stateBytes(), puzzle.stateBytes()))
                        .forEach(state -> ranker.costToGo[state] = Float.POSITIVE_INFINITY);
            }
        }

        private Ranks limitedByFamily(float[] ranks, int wanted) {
            if (settings.families() > 1 && paths.depth() > 0) {
                families.descend(parents.edges, parents.size, puzzle.moveCount());
                dropped |= families.limit(ranks, ranker.ranksPerState, Math.max(1, wanted / settings.families()), team);
            }
            return new Ranks(ranks, parents.size * ranker.ranksPerState, team);
        }
    }
}

package org.unscramble.search.searches;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Rules;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.RedundantMoves;
import org.unscramble.search.Search;
import org.unscramble.search.StateHash;

/**
 * Keeps the best {@code width} new states at each depth, and ends when it generates a goal. Of earlier depths it holds
 * only the moves. With a cutoff it narrows towards the last depth, since estimates are sharp that near to the goal.
 *
 * @param temperature the moves that {@link Ranking#BOTH} charges for each unit of log-probability
 */
public record BeamSearch(
        Rules puzzle, Heuristic heuristic, Ranking ranking, int width, float temperature, Cutoff cutoff)
        implements Search {
    /** The width is halved at each of so many last depths. */
    private static final int NARROWING_DEPTHS = 5;

    /** So that even a narrow beam remembers enough states to climb out of a local minimum. */
    private static final int LEAST_REMEMBERED = 1 << 20;

    /** With a policy, only the children that are kept are generated and evaluated. */
    public enum Ranking {
        /** By each child's own estimate. */
        VALUE,
        /** EfficientCube's: by the probability of the whole path, without moves that are less likely than chance. */
        PROBABILITY,
        /** By the parent's estimate, less the logarithm of the move's probability. */
        BOTH
    }

    public record Settings(
            @Key(min = 1, max = Algorithm.MAX_SIZE) int width,
            @Key(otherwise = "value") Ranking ranking,
            @Key(max = 100, otherwise = "1") double temperature)
            implements Algorithm.Resizable {
        @Override
        public Search create(Rules rules, Heuristic heuristic, Cutoff cutoff) {
            return new BeamSearch(rules, heuristic, ranking, width, (float) temperature, cutoff);
        }

        @Override
        public boolean needsPolicy() {
            return ranking != Ranking.VALUE;
        }

        @Override
        public int size() {
            return width;
        }

        @Override
        public Settings sized(long size) {
            return new Settings(Resizable.allowed(size), ranking, temperature);
        }

        @Override
        public boolean endsWhenStalled() {
            return true;
        }

        @Override
        public Settings afterFailure(long affordable) {
            return sized(Math.max(2L * width, affordable));
        }

        @Override
        public String describe() {
            return "beam, width " + width + ", ranking " + Parameter.spelling(ranking)
                    + (ranking == Ranking.BOTH && temperature != 1 ? ", temperature " + temperature : "");
        }
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return Spending.within(budget, spending -> new Run(spending, start).from(start));
    }

    /** The states of one depth. An edge is a state's index times the number of moves, plus a move. */
    private final class Layer {
        final byte[] states;
        final float[] costToGo;
        final float[] logProbabilities;

        /** For each state, the edge of the layer before that made it, and with a policy that edge's rank. */
        final int[] edges;

        final float[] ranks;
        int size;

        Layer(int capacity) {
            boolean withPolicy = ranking != Ranking.VALUE;
            this.states = new byte[capacity * puzzle.stateBytes()];
            this.costToGo = new float[capacity];
            this.logProbabilities = new float[withPolicy ? capacity * puzzle.moveCount() : 0];
            this.edges = new int[capacity];
            this.ranks = new float[withPolicy ? capacity : 0];
        }

        void estimateWhile(int from, int to, Runnable meanwhile) {
            if (ranking == Ranking.VALUE) {
                heuristic.estimateWhile(states, from, to, costToGo, meanwhile);
            } else {
                heuristic.policy().orElseThrow().predictWhile(states, from, to, costToGo, logProbabilities, meanwhile);
            }
        }
    }

    private final class Run {
        private final Spending spending;
        private final int moves = puzzle.moveCount();
        private final int stateBytes = puzzle.stateBytes();
        private final @Nullable RedundantMoves redundant;
        private final RecentStates seen = new RecentStates();

        /** For each depth from 1 on, its layer's edges. */
        private final List<int[]> history = new ArrayList<>();

        private long historyBytes;
        private Layer parents = new Layer(1);
        private Layer children = new Layer(0);
        private int goal = -1;

        /** Whether a wider beam would have seen more. */
        private boolean dropped;

        /** How many of the edges that are being followed have been. */
        private int followed;

        Run(Spending spending, byte[] start) {
            this.spending = spending;
            this.redundant = puzzle.runsActAlikeEverywhere() ? new RedundantMoves(puzzle, start) : null;
        }

        Outcome from(byte[] start) {
            if (puzzle.isGoal(start, 0)) {
                return new Outcome.Solved(new int[0], 0);
            }
            System.arraycopy(start, 0, parents.states, 0, stateBytes);
            parents.size = 1;
            parents.estimateWhile(0, 1, () -> {});
            seen.add(StateHash.of(start, 0, stateBytes));
            float least = Float.POSITIVE_INFINITY;
            for (int depthOfLeast = 0; parents.size > 0 && depth() - depthOfLeast < cutoff.patience(); ) {
                if (ranking == Ranking.VALUE) {
                    stepByValue();
                } else {
                    stepByPolicy();
                }
                history.add(children.edges);
                if (goal >= 0) {
                    return new Outcome.Solved(movesToGoal(), spending.nodes());
                }
                parents = children;
                for (int state = 0; state < parents.size; state++) {
                    depthOfLeast = parents.costToGo[state] < least ? depth() : depthOfLeast;
                    least = Math.min(least, parents.costToGo[state]);
                }
            }
            return dropped || parents.size > 0
                    ? new Outcome.GaveUp(Budget.Limit.WIDTH, spending.nodes())
                    : new Outcome.Exhausted(spending.nodes());
        }

        /** Of the parents. */
        private int depth() {
            return history.size();
        }

        private int widthAt(int depth) {
            return Math.max(1, width >> Math.max(0, NARROWING_DEPTHS + 1 - Math.max(1, cutoff.longest() - depth)));
        }

        private void stepByValue() {
            Ranks ofStates = new Ranks(parents.size);
            for (int state = 0; state < parents.size; state++) {
                if (isOfUse(state)) {
                    ofStates.add(state, parents.costToGo[state]);
                }
            }
            int[] kept = ofStates.takeLeast(widthAt(depth()));
            dropped |= !ofStates.isEmpty();
            checkRoom((long) kept.length * moves);
            int[] edges = new int[kept.length * moves];
            int count = 0;
            for (int state : kept) {
                int last = lastMove(state);
                int beforeLast = moveBeforeLast(state);
                for (int move = 0; move < moves; move++) {
                    edges[count] = state * moves + move;
                    count += isWasteful(beforeLast, last, move) ? 0 : 1;
                }
            }
            children = new Layer(count);
            follow(edges, count, null);
        }

        /** Some moves are illegal or lead to known states, so it takes more until the layer is nearly full. */
        private void stepByPolicy() {
            int wanted = (int) Math.min(widthAt(depth() + 1), (long) parents.size * moves);
            checkRoom(wanted);
            Ranks ofEdges = rankEdges();
            children = new Layer(wanted);
            while (children.size < wanted - wanted / 8 && !ofEdges.isEmpty() && goal < 0) {
                int[] edges = ofEdges.takeLeast(wanted - children.size);
                follow(edges, edges.length, ofEdges);
            }
            dropped |= !ofEdges.isEmpty();
        }

        private Ranks rankEdges() {
            boolean byPath = ranking == Ranking.PROBABILITY;
            float least = byPath ? (float) -Math.log(moves) : Float.NEGATIVE_INFINITY;
            float scale = byPath ? 1 : temperature;
            Ranks ofEdges = new Ranks(parents.size * moves);
            for (int state = 0; state < parents.size; state++) {
                if (!isOfUse(state)) {
                    continue;
                }
                float base = byPath ? parents.ranks[state] : parents.costToGo[state];
                int last = lastMove(state);
                int beforeLast = moveBeforeLast(state);
                for (int move = 0, edge = state * moves; move < moves; move++, edge++) {
                    if (parents.logProbabilities[edge] < least) {
                        dropped = true;
                    } else if (!isWasteful(beforeLast, last, move)) {
                        ofEdges.add(edge, base - scale * parents.logProbabilities[edge]);
                    }
                }
            }
            return ofEdges;
        }

        private boolean isOfUse(int state) {
            return parents.costToGo[state] < Float.POSITIVE_INFINITY
                    && cutoff.admits(depth(), Math.max(1, parents.costToGo[state]));
        }

        /** While other threads estimate some children, this one generates the next. */
        private void follow(int[] edges, int count, @Nullable Ranks ofEdges) {
            Runnable generateSome = () -> {
                int full = children.size + heuristic.preferredBatch();
                while (followed < count && children.size < full && goal < 0) {
                    generate(edges[followed++], ofEdges);
                }
            };
            followed = 0;
            int estimated = children.size;
            generateSome.run();
            // No child at the last depth is expanded, and the estimate 0 that it starts with is not admitted.
            boolean needed = depth() + 1 < cutoff.longest();
            while (estimated < children.size && goal < 0) {
                int from = estimated;
                estimated = children.size;
                if (needed) {
                    children.estimateWhile(from, estimated, generateSome);
                } else {
                    generateSome.run();
                }
            }
        }

        /** Adds the child if the move is legal and leads to a new state. */
        private void generate(int edge, @Nullable Ranks ofEdges) {
            int at = children.size * stateBytes;
            if (!puzzle.apply(parents.states, edge / moves * stateBytes, edge % moves, children.states, at)) {
                return;
            }
            spending.countNode();
            if (seen.add(StateHash.of(children.states, at, stateBytes))) {
                goal = puzzle.isGoal(children.states, at) ? children.size : goal;
                if (ofEdges != null) {
                    children.ranks[children.size] = ofEdges.rank(edge);
                }
                children.edges[children.size++] = edge;
            }
        }

        private void checkRoom(long states) {
            long edges = ranking == Ranking.VALUE ? 0 : 2L * moves;
            long slots = seen.lengthFor(states, Math.max(LEAST_REMEMBERED, 4 * states));
            historyBytes += states * Integer.BYTES;
            spending.checkRoom(
                    historyBytes
                            + 2 * slots * Long.BYTES
                            + (states + parents.size) * (stateBytes + (4 + edges) * Float.BYTES),
                    Math.max(slots, states * Math.max(stateBytes, moves)));
            seen.growTo((int) slots);
        }

        private boolean isWasteful(int beforeLast, int last, int move) {
            return redundant == null
                    ? last != Rules.NO_MOVE && move == puzzle.inverse(last)
                    : redundant.isWasteful(beforeLast, last, move);
        }

        private int lastMove(int state) {
            return depth() < 1 ? Rules.NO_MOVE : parents.edges[state] % moves;
        }

        private int moveBeforeLast(int state) {
            return depth() < 2 ? Rules.NO_MOVE : history.get(depth() - 2)[parents.edges[state] / moves] % moves;
        }

        private int[] movesToGoal() {
            int[] path = new int[history.size()];
            for (int depth = path.length - 1, state = goal; depth >= 0; depth--) {
                path[depth] = history.get(depth)[state] % moves;
                state = history.get(depth)[state] / moves;
            }
            return path;
        }
    }
}

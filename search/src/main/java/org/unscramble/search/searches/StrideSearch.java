package org.unscramble.search.searches;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.views.Strides;
import org.unscramble.env.views.Strides.Way;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.Spending;
import org.unscramble.search.states.StateTable;

/**
 * The classical solver of a puzzle with {@link Strides}. A greedy search from both ends finds some solution. Then A* looks
 * for a shortest one, and if it runs out of its share, the first solution stands.
 */
public record StrideSearch(Strides view) implements Search {
    /** A stride takes about as long as this many plain moves, or on a large level as one for each byte of a state. */
    private static final int LEAST_MOVES_FOR_A_STRIDE = 8;

    private static final int SHARES_OF_THE_BUDGET = 4;

    /** How many strides that are left weigh as much as one that has been made, in the greedy search. */
    private static final int GREED = 8;

    /** Of a node, besides its state: its parent, its cost, its way and its place in a queue, with room to grow. */
    private static final int BYTES_PER_NODE = 40;

    public record Settings() implements Algorithm {
        @Override
        public Search create(Rules rules, Heuristic heuristic, Cutoff cutoff) {
            return of((LevelPuzzle) rules);
        }

        @Override
        public String describe() {
            return "pushes";
        }
    }

    /** It gives up on a state for which the puzzle has no strides. */
    public static Search of(LevelPuzzle puzzle) {
        return (start, budget) -> puzzle.strides(puzzle.notation().formatState(start))
                .map(view -> new StrideSearch(view).search(start, budget))
                .orElse(new Outcome.GaveUp(Limit.NODES, 0));
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        long startNanos = System.nanoTime();

        long most = budget.maxNodes() / Math.max(LEAST_MOVES_FOR_A_STRIDE, view.stateBytes());
        Outcome some = Spending.within(
                new Budget(most, budget.timeout(), budget.maxBytes()),
                spending -> new Run(view, spending).fromBothEnds());
        if (!(some instanceof Outcome.Solved first)) {
            return some;
        }
        Budget rest = new Budget(
                Math.min(most - first.nodes(), most / SHARES_OF_THE_BUDGET),
                budget.timeout().minusNanos(System.nanoTime() - startNanos),
                budget.maxBytes());
        Outcome shorter = Spending.within(rest, spending -> new Run(view, spending).shorterThan(first.moves().length));
        int[] moves = shorter instanceof Outcome.Solved found ? found.moves() : first.moves();
        return new Outcome.Solved(
                moves, first.nodes() + shorter.nodes(), shorter instanceof Outcome.GaveUp ? 0 : moves.length);
    }

    /** The open nodes of one way: a queue for each niche, and the niches take turns. */
    private static final class Frontier {
        private final List<LongHeapPriorityQueue> queues = new ArrayList<>();
        private int turn;
        private long size;

        void add(int niche, int priority, int node) {
            while (queues.size() <= niche) {
                queues.add(new LongHeapPriorityQueue());
            }
            // Of equal nodes the newest goes first.
            queues.get(niche).enqueue((long) priority << Integer.SIZE | (Integer.MAX_VALUE - node));
            size++;
        }

        int take() {
            do {
                turn = (turn + 1) % queues.size();
            } while (queues.get(turn).isEmpty());
            size--;
            return Integer.MAX_VALUE - (int) queues.get(turn).dequeueLong();
        }
    }

    private static final class Run {
        private static final int NONE = -1;

        private final Strides view;
        private final Spending spending;
        private final StateTable states;
        private final IntArrayList parents = new IntArrayList();
        private final IntArrayList costs = new IntArrayList();
        private final BitSet backwards = new BitSet();
        private final BitSet closed = new BitSet();
        private final Frontier ahead = new Frontier();
        private final Frontier behind = new Frontier();
        private int longest = Integer.MAX_VALUE;

        /** Once the two ways have met: the path through both. */
        private List<byte[]> joined = List.of();

        Run(Strides view, Spending spending) {
            this.view = view;
            this.spending = spending;
            this.states = new StateTable(view.stateBytes());
        }

        Outcome fromBothEnds() {
            view.roots(Way.FORWARDS, (root, cost) -> reach(Way.FORWARDS, NONE, root, cost));
            view.roots(Way.BACKWARDS, (root, cost) -> reach(Way.BACKWARDS, NONE, root, cost));
            for (int turn = 0; joined.isEmpty() && ahead.size > 0 && behind.size > 0; turn++) {
                expand(turn % 2 == 0 ? Way.FORWARDS : Way.BACKWARDS, (turn % 2 == 0 ? ahead : behind).take());
            }
            return joined.isEmpty()
                    ? new Outcome.Exhausted(spending.nodes())
                    : new Outcome.Solved(view.moves(joined), spending.nodes());
        }

        Outcome shorterThan(int known) {
            longest = known - 1;
            view.roots(Way.EXACT, (root, cost) -> reach(Way.EXACT, NONE, root, cost));
            while (ahead.size > 0) {
                int node = ahead.take();
                if (!closed.get(node)) {
                    if (view.judge(Way.EXACT, stateOf(node)).orElseThrow().bound() == 0) {
                        return new Outcome.Solved(view.moves(pathTo(node)), spending.nodes());
                    }
                    expand(Way.EXACT, node);
                }
            }
            return new Outcome.Exhausted(spending.nodes());
        }

        private void expand(Way way, int node) {
            closed.set(node);
            spending.checkRoom(states.peakBytes(states.size()) + (long) BYTES_PER_NODE * states.size(), states.size());
            view.expand(way, states.page(node), states.offset(node), (child, cost) -> {
                spending.countNode();
                reach(way, node, child, costs.getInt(node) + cost);
            });
        }

        private void reach(Way way, int parent, byte[] state, int cost) {
            int node = states.intern(state, 0);
            if (node == parents.size()) {
                parents.add(parent);
                costs.add(cost);
                backwards.set(node, way == Way.BACKWARDS);
            } else if (way == Way.EXACT && cost < costs.getInt(node)) {
                parents.set(node, parent);
                costs.set(node, cost);
            } else {
                if (backwards.get(node) != (way == Way.BACKWARDS) && joined.isEmpty()) {
                    joined = way == Way.BACKWARDS ? join(node, parent) : join(parent, node);
                }
                return;
            }
            view.judge(way, state)
                    .filter(judged -> cost + judged.bound() <= longest)
                    .ifPresent(judged -> (way == Way.BACKWARDS ? behind : ahead)
                            .add(judged.niche(), cost + judged.bound() * (way == Way.EXACT ? 1 : GREED), node));
        }

        private List<byte[]> join(int fromStart, int fromGoal) {
            List<byte[]> rest = pathTo(fromGoal);
            Collections.reverse(rest);
            return Stream.concat(pathTo(fromStart).stream(), rest.stream()).toList();
        }

        private List<byte[]> pathTo(int end) {
            List<byte[]> path = new ArrayList<>();
            for (int node = end; node != NONE; node = parents.getInt(node)) {
                path.add(stateOf(node));
            }
            Collections.reverse(path);
            return path;
        }

        private byte[] stateOf(int node) {
            return Arrays.copyOfRange(states.page(node), states.offset(node), states.offset(node) + view.stateBytes());
        }
    }
}

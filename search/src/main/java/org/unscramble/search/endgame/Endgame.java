package org.unscramble.search.endgame;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.baselines.Tables;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Lineage;
import org.unscramble.search.Outcome;
import org.unscramble.search.Policy;
import org.unscramble.search.Search;
import org.unscramble.search.states.StateHash;
import org.unscramble.search.states.StateTable;

/**
 * A puzzle in which every state within some depth of the goal counts as a goal. Moves can be undone, so every path enters
 * those states at exactly that depth, and a shortest path to them is the start of a shortest solution.
 */
public final class Endgame implements Rules {
    /** As a depth: the greatest with at most {@link #AUTO_STATES}, and at most half of the way to the farthest state. */
    public static final int AUTO = -1;

    public static final int MAX_DEPTH = DistanceTable.MAX_DEPTH;

    private static final int AUTO_STATES = 1_000_000;
    private static final int AUTO_BYTES = 64 << 20;
    private static final int MAX_STATES = 100_000_000;

    /** A state whose estimate is this many moves beyond the table is not looked up, which spares a miss of the cache. */
    public static final int MOST_OVERESTIMATE = 8;

    private final ReversiblePuzzle puzzle;
    private final DistanceTable table;

    private Endgame(ReversiblePuzzle puzzle, DistanceTable table) {
        this.puzzle = puzzle;
        this.table = table;
    }

    /** Empty for depth 0, and for a puzzle that is not a {@link ReversiblePuzzle}. */
    public static Optional<Endgame> of(Rules rules, int depth, Tables tables) {
        if (depth == 0 || !(rules instanceof ReversiblePuzzle puzzle)) {
            return Optional.empty();
        }
        String name = String.join(
                "-",
                puzzle.name().replaceAll("[^A-Za-z0-9]", ""),
                Long.toHexString(signature(puzzle)),
                "endgame",
                depth == AUTO ? "auto" : Integer.toString(depth));
        return Optional.of(new Endgame(
                puzzle,
                new DistanceTable(
                        tables.get(name, done -> build(puzzle, depth, done).bytes()))));
    }

    public int depth() {
        return table.depth();
    }

    public ReversiblePuzzle puzzle() {
        return puzzle;
    }

    /** Those of its {@link DistanceTable}, for a device. The caller must not change them. */
    public byte[] bytes() {
        return table.bytes();
    }

    /** From a heuristic for the puzzle's own goal, one for the way to the table, which is at least a move from outside it. */
    public Heuristic toTable(Heuristic toGoal) {
        return toTable(toGoal, 1);
    }

    /** The same for a search that only compares estimates. Those that are too low keep their order, and may be negative. */
    public Heuristic toTableInOrder(Heuristic toGoal) {
        return toTable(toGoal, Float.NEGATIVE_INFINITY);
    }

    private Heuristic toTable(Heuristic toGoal, float least) {
        return new Heuristic() {
            @Override
            public void estimate(byte[] states, int from, int to, float[] costToGo) {
                toGoal.estimate(states, from, to, costToGo);
                shorten(states, from, to, costToGo, least);
            }

            @Override
            public boolean isALowerBound() {
                return toGoal.isALowerBound();
            }

            @Override
            public int noteLength() {
                return toGoal.noteLength();
            }

            @Override
            public void estimateChildren(
                    byte[] states, int from, int to, float[] costToGo, float[] logProbabilities, Lineage lineage) {
                toGoal.estimateChildren(states, from, to, costToGo, logProbabilities, lineage);
                shorten(states, from, to, costToGo, least);
            }

            @Override
            public Heuristic source() {
                return toGoal.source();
            }

            @Override
            public ThreadTeam team() {
                return toGoal.team();
            }

            @Override
            public int preferredBatch() {
                return toGoal.preferredBatch();
            }

            @Override
            public Optional<Policy> policy() {
                return toGoal.policy().map(policy -> (states, from, to, costToGo, logProbabilities) -> {
                    policy.predict(states, from, to, costToGo, logProbabilities);
                    shorten(states, from, to, costToGo, least);
                });
            }
        };
    }

    /** From a search of these rules, one that goes on to the puzzle's own goal. */
    public Search toGoal(Search toTable) {
        return new Search() {
            @Override
            public Outcome search(byte[] start, Budget budget) {
                Outcome outcome = toTable.search(start, budget);
                if (!(outcome instanceof Outcome.Solved solved)) {
                    return outcome;
                }
                int[] moves = completed(start, solved.moves());
                return new Outcome.Solved(
                        moves, solved.nodes(), solved.isShortest() ? moves.length : solved.lowerBound());
            }

            @Override
            public List<Advice.Remedy> remedies() {
                return toTable.remedies();
            }
        };
    }

    /** The distance of a state in the table. Any other is at least a move further than the table reaches. */
    public int lowerBound(byte[] state) {
        return isGoal(state, 0) ? solution(state).length : depth() + 1;
    }

    /** A shortest one, of a state in the table. */
    public int[] solution(byte[] state) {
        return completed(state, new int[0]);
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return table.firstMatch(StateHash.of(states, at, stateBytes())) != DistanceTable.NO_SLOT
                && descend(states, at, new IntArrayList());
    }

    @Override
    public int stateBytes() {
        return puzzle.stateBytes();
    }

    @Override
    public int moveCount() {
        return puzzle.moveCount();
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        return puzzle.apply(from, fromAt, move, to, toAt);
    }

    @Override
    public int inverse(int move) {
        return puzzle.inverse(move);
    }

    @Override
    public boolean repeatsAMove(int move) {
        return puzzle.repeatsAMove(move);
    }

    @Override
    public boolean runsActAlikeEverywhere() {
        return puzzle.runsActAlikeEverywhere();
    }

    /** So that what is found out about these rules serves every search of them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Endgame endgame && puzzle.equals(endgame.puzzle) && depth() == endgame.depth();
    }

    @Override
    public int hashCode() {
        return 31 * puzzle.hashCode() + depth();
    }

    private void shorten(byte[] states, int from, int to, float[] costToGo, float least) {
        for (int i = from; i < to; i++) {
            costToGo[i] = costToGo[i] < (float) (depth() + MOST_OVERESTIMATE) && isGoal(states, i * stateBytes())
                    ? 0
                    : Math.max(least, costToGo[i] - (float) depth());
        }
    }

    private int[] completed(byte[] start, int[] movesToTable) {
        byte[] state = puzzle.after(start, movesToTable).orElseThrow();
        IntArrayList path = new IntArrayList(movesToTable);
        descend(state, 0, path);
        return path.toIntArray();
    }

    /** Adds the moves to the goal if the state is in the table. Finding them proves that its fingerprint was its own. */
    private boolean descend(byte[] states, int at, IntArrayList path) {
        long hash = StateHash.of(states, at, stateBytes());
        for (int slot = table.firstMatch(hash); slot != DistanceTable.NO_SLOT; slot = table.nextMatch(slot, hash)) {
            if (reachesGoal(states, at, table.distanceAt(slot), path)) {
                return true;
            }
        }
        return false;
    }

    private boolean reachesGoal(byte[] states, int at, int distance, IntArrayList path) {
        if (distance == 0) {
            return puzzle.isGoal(states, at);
        }
        byte[] child = new byte[stateBytes()];
        for (int move = 0; move < moveCount(); move++) {
            if (puzzle.apply(states, at, move, child, 0) && seemsAt(child, distance - 1)) {
                path.push(move);
                if (reachesGoal(child, 0, distance - 1, path)) {
                    return true;
                }
                path.popInt();
            }
        }
        return false;
    }

    private boolean seemsAt(byte[] state, int distance) {
        long hash = StateHash.of(state, 0, state.length);
        int slot = table.firstMatch(hash);
        while (slot != DistanceTable.NO_SLOT && table.distanceAt(slot) != distance) {
            slot = table.nextMatch(slot, hash);
        }
        return slot != DistanceTable.NO_SLOT;
    }

    private static DistanceTable build(ReversiblePuzzle puzzle, int depth, DoubleConsumer done) {
        if (depth == AUTO) {
            Distances levels =
                    Distances.of(puzzle, MAX_DEPTH, Math.min(AUTO_STATES, AUTO_BYTES / puzzle.stateBytes()), done);
            // A table of a whole small puzzle would leave the network nothing to do.
            return levels.upTo(levels.holdEveryState() ? levels.depth() / 2 : levels.depth());
        }
        int bytesEach = puzzle.stateBytes() + StateTable.MAX_INDEX_BYTES_PER_STATE + DistanceTable.BYTES_PER_STATE;
        int most = (int) Math.min(MAX_STATES, Budget.heapForSearches() / bytesEach);
        Distances levels = Distances.of(puzzle, depth, most, done);
        if (levels.depth() < depth && !levels.holdEveryState()) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "an endgame table of depth %d has over %,d states; the deepest that fits%s has depth %d",
                    depth,
                    most,
                    most < MAX_STATES ? " this heap" : "",
                    levels.depth()));
        }
        return levels.upTo(levels.depth());
    }

    /** Of the goal and a fixed walk from it, so that another goal, move set or hash never reads this one's table. */
    private static long signature(ReversiblePuzzle puzzle) {
        Random random = new Random(1);
        byte[] state = puzzle.goal();
        long signature = puzzle.moveCount();
        for (int step = 0; step < 1000 + 20 * puzzle.moveCount(); step++) {
            signature = 31 * signature + StateHash.of(state, 0, state.length);
            byte[] next = new byte[state.length];
            state = puzzle.apply(state, 0, random.nextInt(puzzle.moveCount()), next, 0) ? next : state;
        }
        return signature;
    }
}

package org.unscramble.search.searches.beam;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.unscramble.env.Rules;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.search.Spending;
import org.unscramble.search.states.Share;

/**
 * A beam in this JVM, whose heuristic's threads share every step. Slices and partitions have fixed sizes and a fixed order, so the result
 * does not depend on the threads.
 */
final class HostBeam implements Beam {
    private final BeamSearch search;
    private final Rules puzzle;
    private final Paths paths;
    private final Spending spending;
    private final ThreadTeam team;
    private final Ranker ranker;
    private final Offspring offspring;
    private final Families families = new Families();
    private Frontier parents = new Frontier();
    private Frontier children = new Frontier();
    private float least;
    private float[] ranked = {};
    private Ranks ranks = new Ranks(ranked, 0, ThreadTeam.ALONE);
    private int[] taken = {};

    HostBeam(Pass pass) {
        this.search = pass.search();
        this.puzzle = search.puzzle();
        this.paths = pass.paths();
        this.spending = pass.spending();
        this.team = search.heuristic().team();
        this.ranker = Ranker.of(search, paths);
        this.offspring = new Offspring(search, paths);
    }

    @Override
    public void makeRoom(int capacity, int slots) {
        int stateBytes = puzzle.stateBytes();
        int noteLength = search.heuristic().noteLength();
        long frontierBytes =
                ((long) capacity + parents.edges.length) * (stateBytes + (2L + noteLength) * Integer.BYTES);
        long rankBytes = Math.max(capacity, ranker.costToGo.length)
                * (ranker.policyLength + 2L)
                * Float.BYTES
                * (search.settings().families() > 1 ? 2 : 1);
        spending.checkRoom(
                paths.bytesWith(capacity) + (long) slots * PARTITIONS * Long.BYTES + frontierBytes + rankBytes,
                Math.max(slots, (long) capacity * Math.max(noteLength, Math.max(stateBytes, puzzle.moveCount()))));
        if (capacity > children.edges.length) {
            children.states = Arrays.copyOf(children.states, capacity * stateBytes);
            children.edges = Arrays.copyOf(children.edges, capacity);
            children.ranks = Arrays.copyOf(children.ranks, ranker.policyLength > 0 ? capacity : 0);
        }
        offspring.growTo(slots);
    }

    @Override
    public void addStart(byte[] start) {
        System.arraycopy(start, 0, children.states, 0, start.length);
        children.size = 1;
        offspring.remember(start);
    }

    @Override
    public float evaluate(boolean isLast) {
        least = ranker.evaluate(parents, children, isLast, spending);
        return least;
    }

    /** A goal's estimate is 0, or at most 1 if it is a blind guess. */
    @Override
    public int findGoal() {
        AtomicInteger first = new AtomicInteger(children.size);
        int stateBytes = puzzle.stateBytes();
        if (least <= 1) {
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

    @Override
    public void rank(Share share) {
        Frontier spare = parents;
        parents = children;
        children = spare;
        children.size = 0;
        for (int state = 0; state < parents.size && share.count() > 1; state++) {
            if (!share.holds(parents.states, state * puzzle.stateBytes(), puzzle.stateBytes())) {
                ranker.costToGo[state] = Float.POSITIVE_INFINITY;
            }
        }
        ranked = ranker.rank(parents);
        ranks = new Ranks(ranked, parents.size * ranker.ranksPerState, team);
        if (search.settings().families() > 1 && paths.depth() > 0) {
            families.descend(parents.edges, parents.size, puzzle.moveCount());
        }
    }

    @Override
    public boolean limitFamilies(int most) {
        return families.limit(ranked, ranker.ranksPerState, most, team);
    }

    @Override
    public int takeLeast(int count) {
        taken = ranks.takeLeast(count);
        return taken.length;
    }

    @Override
    public boolean hasRanksLeft() {
        return !ranks.isEmpty();
    }

    @Override
    public int generate(int from, int to) {
        return offspring.generate(parents, taken, from, to);
    }

    @Override
    public int keepNew(int candidates) {
        offspring.keepNew(candidates, parents, ranks, children);
        return children.size;
    }

    @Override
    public int[] edges() {
        return Arrays.copyOf(children.edges, children.size);
    }

    @Override
    public boolean skippedAMove() {
        return ranker.skippedAMove;
    }
}

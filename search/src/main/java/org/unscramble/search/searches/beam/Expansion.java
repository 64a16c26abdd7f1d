package org.unscramble.search.searches.beam;

import org.unscramble.search.Limit;
import org.unscramble.search.Spending;

/** Has a beam make its children, wave by wave, within the budget of nodes. It decides how the beam's memory grows. */
final class Expansion {
    /** So that even a narrow beam remembers enough states to climb out of a local minimum. */
    private static final int LEAST_REMEMBERED = 1 << 18;

    /** The most slices whose candidates are held at once. Between two such waves, the clock is read. */
    private static final int WAVE = 256;

    private final Beam beam;
    private final Spending spending;
    private final int edgesPerRank;
    private final long mostChildren;
    private final int moves;
    private long capacity;
    private long capacityOfParents;
    private long slots = RecentStates.FEWEST_SLOTS;
    private long generated;
    private int children;

    Expansion(Beam beam, Beam.Pass pass, byte[] start) {
        this.beam = beam;
        this.spending = pass.spending();
        this.moves = pass.search().puzzle().moveCount();
        this.edgesPerRank = pass.search().edgesPerRank();
        this.mostChildren = (long) pass.search().settings().width() * edgesPerRank;
        makeRoom(1);
        beam.addStart(start);
        this.children = 1;
    }

    int children() {
        return children;
    }

    /** The children have become the parents, and the parents' memory is for the next children. */
    void descend() {
        long spare = capacityOfParents;
        capacityOfParents = capacity;
        capacity = spare;
        children = 0;
    }

    /** Adds the new children along the edges that so many taken ranks stand for. */
    void expand(int taken) {
        int perWave = WAVE * (Frontier.SLICE / edgesPerRank);
        for (int from = 0; from < taken; from += perWave) {
            spending.checkTime();
            int candidates = spending.countUpTo(beam.generate(from, Math.min(taken, from + perWave)));
            makeRoom(candidates);
            children = beam.keepNew(candidates);
        }
    }

    /** For so many more children, and their hashes. */
    private void makeRoom(int more) {
        long needed = (long) children + more;
        if (needed > capacity) {
            capacity = Math.min(Math.max(needed, mostChildren), Math.max(needed + needed / 8, 2L * children));
        }
        generated += more;
        long most = Math.max(LEAST_REMEMBERED, 4 * needed) / Beam.PARTITIONS;
        while (slots < most && 2 * generated / Beam.PARTITIONS > slots) {
            // In large steps, since each one copies the table.
            slots *= 2 * slots < most ? 4 : 2;
        }
        if (capacity * moves > Integer.MAX_VALUE - Short.MAX_VALUE) {
            throw new Spending.Overspent(Limit.EDGES);
        }
        beam.makeRoom((int) capacity, (int) slots);
    }
}

package org.unscramble.search.searches.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.unscramble.env.Rules;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.search.Spending;
import org.unscramble.search.states.StateHash;

/** Makes the children of what a beam has selected, and drops those that it has seen. It also keeps the beam within its memory. */
final class Expansion {
    /** So that even a narrow beam remembers enough states to climb out of a local minimum. */
    private static final int LEAST_REMEMBERED = 1 << 18;

    /** The most slices whose candidates are held at once. Between two such waves, the clock is read. */
    private static final int WAVE = 256;

    private final BeamSearch beam;
    private final Rules puzzle;
    private final ThreadTeam team;
    private final Paths paths;
    private final Ranker ranker;
    private final Spending spending;
    private final int moves;
    private final int stateBytes;
    private final int edgesPerRank;
    private final List<RecentStates> seen =
            Stream.generate(RecentStates::new).limit(Candidates.PARTITIONS).toList();
    private final List<Candidates> slices = new ArrayList<>();
    private long pathBytes;

    Expansion(BeamSearch beam, Paths paths, Ranker ranker, Spending spending) {
        this.beam = beam;
        this.puzzle = beam.puzzle();
        this.team = beam.heuristic().team();
        this.paths = paths;
        this.ranker = ranker;
        this.spending = spending;
        this.moves = puzzle.moveCount();
        this.stateBytes = puzzle.stateBytes();
        this.edgesPerRank = moves / ranker.ranksPerState;
    }

    void addStart(byte[] start, Frontier parents, Frontier children) {
        makeRoom(1, parents, children);
        System.arraycopy(start, 0, children.states, 0, stateBytes);
        children.size = 1;
        long hash = StateHash.of(start, 0, stateBytes);
        seen.get(Candidates.partitionOf(hash)).add(hash);
    }

    /** Adds the new children along the edges that the taken ranks stand for. */
    void expand(Frontier parents, int[] taken, Ranks ranks, Frontier children) {
        int perWave = WAVE * (Frontier.SLICE / edgesPerRank);
        for (int from = 0; from < taken.length; from += perWave) {
            spending.checkTime();
            List<Candidates> wave = generate(parents, taken, from, Math.min(taken.length, from + perWave));
            makeRoom(countWithinBudget(wave), parents, children);
            markRepeats(wave);
            int[] starts = new int[wave.size()];
            for (int slice = 0; slice < starts.length; slice++) {
                starts[slice] = children.size;
                children.size += wave.get(slice).newStates();
            }
            team.forEach(starts.length, slice -> store(wave.get(slice), parents, ranks, children, starts[slice]));
        }
    }

    private List<Candidates> generate(Frontier parents, int[] taken, int from, int to) {
        int perSlice = Frontier.SLICE / edgesPerRank;
        int count = (to - from + perSlice - 1) / perSlice;
        while (slices.size() < count) {
            slices.add(new Candidates(Frontier.SLICE));
        }
        team.forEach(
                count,
                slice -> fill(
                        slices.get(slice),
                        parents,
                        taken,
                        from + slice * perSlice,
                        Math.min(to, from + (slice + 1) * perSlice)));
        return slices.subList(0, count);
    }

    private void fill(Candidates slice, Frontier parents, int[] taken, int from, int to) {
        byte[] child = new byte[stateBytes];
        slice.size = 0;
        for (int i = from; i < to; i++) {
            int state = taken[i] / ranker.ranksPerState;
            // A wasteful edge that has a rank of its own is never taken.
            int run = edgesPerRank == 1 ? 0 : paths.lastMoves(state);
            int first = taken[i] * edgesPerRank - state * moves;
            for (int move = first; move < first + edgesPerRank; move++) {
                if (!paths.redundant.isWasteful(run, move)
                        && puzzle.apply(parents.states, state * stateBytes, move, child, 0)) {
                    slice.add(state * moves + move, StateHash.of(child, 0, stateBytes));
                }
            }
        }
        slice.sortIntoPartitions();
    }

    /** Drops the candidates that the budget of nodes does not allow, and returns the number of the others. */
    private int countWithinBudget(List<Candidates> wave) {
        int generated = 0;
        for (Candidates slice : wave) {
            int allowed = spending.countUpTo(slice.size);
            if (allowed < slice.size) {
                slice.size = allowed;
                slice.sortIntoPartitions();
            }
            generated += allowed;
        }
        return generated;
    }

    private void markRepeats(List<Candidates> wave) {
        (wave.size() > 1 ? team : ThreadTeam.ALONE)
                .forEach(
                        Candidates.PARTITIONS,
                        partition -> wave.forEach(slice -> slice.markRepeats(partition, seen.get(partition))));
    }

    /** Making each new child again is cheaper than keeping all candidates. Relatives stay next to one another. */
    private void store(Candidates slice, Frontier parents, Ranks ranks, Frontier children, int first) {
        for (int i = 0, next = first; i < slice.size; i++) {
            int edge = slice.edges[i];
            if (edge != Candidates.REPEATED) {
                puzzle.apply(
                        parents.states, edge / moves * stateBytes, edge % moves, children.states, next * stateBytes);
                if (children.ranks.length > 0) {
                    children.ranks[next] = ranks.rank(edge);
                }
                children.edges[next++] = edge;
            }
        }
    }

    /** For so many more children, and their hashes. */
    private void makeRoom(int more, Frontier parents, Frontier children) {
        long needed = (long) children.size + more;
        long most = Math.max(needed, (long) beam.settings().width() * edgesPerRank);
        long capacity = needed <= children.edges.length
                ? children.edges.length
                : Math.min(most, Math.max(needed + needed / 8, 2L * children.size));
        long slots = seen.get(0)
                .lengthFor(
                        more / Candidates.PARTITIONS, Math.max(LEAST_REMEMBERED, 4 * needed) / Candidates.PARTITIONS);

        int noteLength = beam.heuristic().noteLength();
        pathBytes += (long) more * Integer.BYTES;
        long frontierBytes = (capacity + parents.edges.length) * (stateBytes + (2L + noteLength) * Integer.BYTES);
        long rankBytes = Math.max(capacity, ranker.costToGo.length)
                * (ranker.policyLength + 2)
                * Float.BYTES
                * (beam.settings().families() > 1 ? 2 : 1);
        spending.checkRoom(
                pathBytes + slots * Candidates.PARTITIONS * Long.BYTES + frontierBytes + rankBytes,
                Math.max(slots, capacity * Math.max(noteLength, Math.max(stateBytes, moves))));

        if (capacity > children.edges.length) {
            children.states = Arrays.copyOf(children.states, (int) capacity * stateBytes);
            children.edges = Arrays.copyOf(children.edges, (int) capacity);
            children.ranks = Arrays.copyOf(children.ranks, ranker.policyLength > 0 ? (int) capacity : 0);
        }
        if (slots > seen.get(0).length()) {
            team.forEach(Candidates.PARTITIONS, partition -> seen.get(partition).growTo((int) slots));
        }
    }
}

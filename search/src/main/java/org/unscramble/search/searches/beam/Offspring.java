package org.unscramble.search.searches.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unscramble.env.Rules;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.search.states.StateHash;

/** Makes the children of what a {@link HostBeam} has selected, and drops those that it has seen. */
final class Offspring {
    private final Rules puzzle;
    private final ThreadTeam team;
    private final Paths paths;
    private final int moves;
    private final int stateBytes;
    private final int ranksPerState;
    private final int edgesPerRank;
    private final List<RecentStates> seen =
            Stream.generate(RecentStates::new).limit(Beam.PARTITIONS).toList();
    private final List<Candidates> slices = new ArrayList<>();

    /** The slices that were last generated. */
    private List<Candidates> wave = List.of();

    Offspring(BeamSearch beam, Paths paths) {
        this.puzzle = beam.puzzle();
        this.team = beam.heuristic().team();
        this.paths = paths;
        this.moves = puzzle.moveCount();
        this.stateBytes = puzzle.stateBytes();
        this.ranksPerState = beam.ranksPerState();
        this.edgesPerRank = beam.edgesPerRank();
    }

    void growTo(int slots) {
        if (slots > seen.get(0).length()) {
            team.forEach(Beam.PARTITIONS, partition -> seen.get(partition).growTo(slots));
        }
    }

    void remember(byte[] state) {
        long hash = StateHash.of(state, 0, stateBytes);
        seen.get(Candidates.partitionOf(hash)).add(hash);
    }

    /** As {@link Beam#generate}. */
    int generate(Frontier parents, int[] taken, int from, int to) {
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
        wave = slices.subList(0, count);
        return wave.stream().mapToInt(slice -> slice.size).sum();
    }

    /** As {@link Beam#keepNew}. */
    void keepNew(int candidates, Frontier parents, Ranks ranks, Frontier children) {
        cutTo(candidates);
        (wave.size() > 1 ? team : ThreadTeam.ALONE)
                .forEach(
                        Beam.PARTITIONS,
                        partition -> wave.forEach(slice -> slice.markRepeats(partition, seen.get(partition))));
        int[] starts = new int[wave.size()];
        for (int slice = 0; slice < starts.length; slice++) {
            starts[slice] = children.size;
            children.size += wave.get(slice).newStates();
        }
        team.forEach(starts.length, slice -> store(wave.get(slice), parents, ranks, children, starts[slice]));
    }

    private void fill(Candidates slice, Frontier parents, int[] taken, int from, int to) {
        byte[] child = new byte[stateBytes];
        slice.size = 0;
        for (int i = from; i < to; i++) {
            int state = taken[i] / ranksPerState;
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

    private void cutTo(int candidates) {
        int left = candidates;
        for (Candidates slice : wave) {
            if (left < slice.size) {
                slice.size = left;
                slice.sortIntoPartitions();
            }
            left -= slice.size;
        }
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
}

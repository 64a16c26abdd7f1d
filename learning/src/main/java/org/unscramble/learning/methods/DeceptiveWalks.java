package org.unscramble.learning.methods;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unscramble.search.Heuristic;

/**
 * Walks that grow side by side, of which those go on that the network takes to be nearest to the goal. A beam seeks out
 * states that look nearer than they are. These are such states, and yet their way home is known.
 */
final class DeceptiveWalks {
    private static final int SIDE_BY_SIDE = 16;

    /** A longer run of moves that commute mostly looks short because it is, as when it rotates a whole cube. */
    private static final int LONGEST_RUN = 2;

    private final Walk.Steps steps;
    private final Heuristic network;
    private final double choices;
    private final Set<ByteBuffer> seen = new HashSet<>();

    /** For each walk that goes on, about {@code choices} are tried. */
    DeceptiveWalks(Walk.Steps steps, Heuristic network, double choices) {
        this.steps = steps;
        this.network = network;
        this.choices = choices;
    }

    /** One move longer. None ends where an earlier one did, since a walk in circles would be the most deceptive of all. */
    List<Walk> after(List<Walk> walks) {
        int count = (int) (choices * SIDE_BY_SIDE + steps.random().nextDouble());
        List<Walk> longer = IntStream.range(0, count)
                .mapToObj(index -> steps.after(walks.get(index * walks.size() / count)))
                .flatMap(Optional::stream)
                .toList();
        List<Walk> inShortRuns = longer.stream()
                .filter(walk -> walk.commutingRun() <= LONGEST_RUN)
                .toList();
        // Where all moves commute, there are only long runs.
        List<Walk> tried = (inShortRuns.isEmpty() ? longer : inShortRuns)
                .stream()
                        .filter(walk -> seen.add(ByteBuffer.wrap(walk.state())))
                        .toList();
        ByteBuffer states = ByteBuffer.allocate(tried.size() * steps.puzzle().stateBytes());
        tried.forEach(walk -> states.put(walk.state()));
        float[] costToGo = new float[tried.size()];
        network.estimate(states.array(), 0, costToGo.length, costToGo);
        return IntStream.range(0, tried.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> costToGo[index]))
                .limit((long) Math.ceil(tried.size() / choices))
                .sorted()
                .map(tried::get)
                .toList();
    }
}

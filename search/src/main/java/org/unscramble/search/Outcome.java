package org.unscramble.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;

/** How a search ended. */
@ApiStatus.Internal
public sealed interface Outcome {
    /** States generated, counting repeats. */
    long nodes();

    /** Of searches that each took a part of one: the first of the shortest solutions, or else the hardest limit. */
    static Outcome bestOf(List<Outcome> parts) {
        long nodes = parts.stream().mapToLong(Outcome::nodes).sum();
        Optional<Outcome> solved = parts.stream()
                .flatMap(part -> part instanceof Solved solution ? Stream.of(solution.moves()) : Stream.empty())
                .min(Comparator.comparingInt(moves -> moves.length))
                .map(moves -> new Solved(moves, nodes));
        return solved.or(() -> parts.stream()
                        .flatMap(part -> part instanceof GaveUp gaveUp ? Stream.of(gaveUp.limit()) : Stream.empty())
                        .min(Comparator.comparingInt(
                                List.of(Limit.TIME, Limit.MEMORY, Limit.NODES, Limit.WIDTH)::indexOf))
                        .map(limit -> new GaveUp(limit, nodes)))
                .orElse(new Exhausted(nodes));
    }

    record Solved(int[] moves, long nodes) implements Outcome {}

    /** Every reachable state was seen or shown to lead nowhere, and none is a goal. */
    record Exhausted(long nodes) implements Outcome {}

    record GaveUp(Limit limit, long nodes) implements Outcome {}
}

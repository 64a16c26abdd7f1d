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

    /** No solution has fewer moves, by proof. 0 where the search proves nothing. */
    int lowerBound();

    /** The same, where no solution has fewer moves than {@code bound}. */
    default Outcome bounded(int bound) {
        return with(nodes(), bound);
    }

    /** The same, after earlier searches that spent so many nodes. */
    default Outcome after(long spent) {
        return with(spent + nodes(), lowerBound());
    }

    /** Whether it has a solution, and proves that none is shorter. */
    default boolean isShortest() {
        return this instanceof Solved solved && solved.lowerBound >= solved.moves.length;
    }

    private Outcome with(long nodes, int bound) {
        return this instanceof Solved solved
                ? new Solved(solved.moves, nodes, bound)
                : this instanceof GaveUp gaveUp ? new GaveUp(gaveUp.limit, nodes, bound) : new Exhausted(nodes);
    }

    /** Of searches that each took a part of one: the first of the shortest solutions, or else the hardest limit. */
    static Outcome bestOf(List<Outcome> parts) {
        long nodes = parts.stream().mapToLong(Outcome::nodes).sum();
        Optional<Outcome> solved = parts.stream()
                .flatMap(part -> part instanceof Solved solution ? Stream.of(solution.moves()) : Stream.empty())
                .min(Comparator.comparingInt(moves -> moves.length))
                .map(moves -> new Solved(moves, nodes));
        return solved.or(() -> parts.stream()
                        .flatMap(part -> part instanceof GaveUp gaveUp ? Stream.of(gaveUp.limit()) : Stream.empty())
                        .min(
                                Comparator.comparingInt(List.of(
                                        Limit.TIME,
                                        Limit.MEMORY,
                                        Limit.DEVICE_MEMORY,
                                        Limit.EDGES,
                                        Limit.NODES,
                                        Limit.WIDTH)::indexOf))
                        .map(limit -> new GaveUp(limit, nodes)))
                .orElse(new Exhausted(nodes));
    }

    record Solved(int[] moves, long nodes, int lowerBound) implements Outcome {
        public Solved(int[] moves, long nodes) {
            this(moves, nodes, 0);
        }

        public static Solved shortest(int[] moves, long nodes) {
            return new Solved(moves, nodes, moves.length);
        }
    }

    /** Every reachable state was seen or shown to lead nowhere, and none is a goal. */
    record Exhausted(long nodes) implements Outcome {
        @Override
        public int lowerBound() {
            return Integer.MAX_VALUE;
        }
    }

    record GaveUp(Limit limit, long nodes, int lowerBound) implements Outcome {
        public GaveUp(Limit limit, long nodes) {
            this(limit, nodes, 0);
        }
    }
}

package org.unscramble.learning.evaluation;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.env.input.TestCase;

/** Some cases of a test set: the work of one task. An array, since Kryo cannot read an immutable list. */
public record Partition(int index, TestCase[] cases) implements Serializable {
    /** Deals cases out like cards, so that a run of hard ones is shared. Partitions are numbered from {@code first}. */
    public static List<Partition> deal(List<TestCase> cases, int most, int first) {
        int count = Math.min(most, cases.size());
        return IntStream.range(0, count)
                .mapToObj(hand -> new Partition(
                        first + hand,
                        IntStream.iterate(hand, i -> i < cases.size(), i -> i + count)
                                .mapToObj(cases::get)
                                .toArray(TestCase[]::new)))
                .toList();
    }

    /** The order before {@link #deal}. */
    public static <T> List<T> collect(List<List<T>> hands) {
        int total = hands.stream().mapToInt(List::size).sum();
        return IntStream.range(0, total)
                .mapToObj(i -> hands.get(i % hands.size()).get(i / hands.size()))
                .toList();
    }
}

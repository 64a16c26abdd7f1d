package org.unscramble.learning.methods;

import java.util.function.ObjIntConsumer;
import org.unscramble.env.Scrambler;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method.Task;
import org.unscramble.network.Heads;
import org.unscramble.search.Heuristic;

/** How far a method scrambles, and how many examples it makes of each state. */
record Sampling(int maxScramble, int symmetricCopies) {
    static final int LONGEST = 100_000;
    /** States that are scrambled and labelled together. */
    static final int AT_ONCE = 128;

    ShuffledExamples examples(Task task, Heads heads) {
        return new ShuffledExamples(task, heads, symmetricCopies, false);
    }

    /** Until the examples are complete, gives {@code label} some states that are scrambled 1 to K times, and their number. */
    void scramble(Task task, ShuffledExamples examples, ObjIntConsumer<Scrambles> label) {
        Scrambler scrambler = task.puzzle().scrambler(false, task.random());
        int size = task.puzzle().stateBytes();
        Scrambles some = new Scrambles(new byte[AT_ONCE * size], new int[AT_ONCE]);
        for (int count; (count = Math.min(AT_ONCE, examples.statesMissing())) > 0; ) {
            for (int i = 0; i < count; i++) {
                some.depths()[i] = task.random().nextInt(1, maxScramble + 1);
                System.arraycopy(scrambler.scramble(some.depths()[i]), 0, some.states(), i * size, size);
            }
            label.accept(some, count);
        }
    }

    /** Examples of a cost-to-go alone, which {@code teacher} gives. */
    ExampleBlock imitate(Task task, Heuristic teacher) {
        ShuffledExamples examples = examples(task, Heads.COST_ALONE);
        float[] costToGo = new float[AT_ONCE];
        scramble(task, examples, (some, count) -> {
            teacher.estimate(some.states(), 0, count, costToGo);
            for (int i = 0; i < count; i++) {
                examples.add(some.states(), i * task.puzzle().stateBytes(), costToGo[i]);
            }
        });
        return examples.block();
    }

    record Scrambles(byte[] states, int[] depths) {}
}

package org.unscramble.learning.training;

import java.time.Duration;
import java.util.Optional;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.parameters.Key;

/** Plans each round: its size, its learning rate, and whether there is one. */
public record Schedule(
        @Key(min = 1) Optional<Long> examples,
        Optional<Duration> time,
        @Key(min = 1, max = 100_000) int workers,
        @Key(min = 1, max = 10_000_000) int batch,
        @Key(min = 1, max = 1_000_000) int averagingPeriod,
        @Key(max = 1e9) double learningRate,
        long warmUpSteps,
        @Key(max = 1) double finalRateShare) {
    /** A worker holds a round's examples at once. */
    private static final long MAX_EXAMPLES_PER_WORKER = 5_000_000;

    /** Examples in a second. */
    private static final long USUAL_RATE = 50_000;

    public Schedule {
        require(
                examples.isPresent() || time.isPresent(),
                "training needs a budget, but train.examples and train.time are both off");
        require(time.filter(Duration::isZero).isEmpty(), "train.time must be longer than 0");
        require(batch >= workers, "train.batch must be at least train.workers, which is " + workers);
        require(
                (long) (batch + workers - 1) / workers * averagingPeriod <= MAX_EXAMPLES_PER_WORKER,
                "a round would give each worker over 5e6 examples; lower train.batch or train.averaging-period");
    }

    private static void require(boolean holds, String refusal) {
        if (!holds) {
            throw new InvalidInputException(refusal);
        }
    }

    public int batchPerWorker() {
        return (batch + workers - 1) / workers;
    }

    /** About how many a CPU gets through within the budget. */
    public long likelyExamples() {
        return Math.min(
                examples.orElse(Long.MAX_VALUE),
                time.map(budget -> USUAL_RATE * budget.toSeconds()).orElse(Long.MAX_VALUE));
    }

    /** The share of the budget that is spent, from 0 to 1. */
    public double done(Position position) {
        double ofExamples = examples.map(budget -> (double) position.examples() / (double) budget)
                .orElse(0.0);
        double ofTime = time.map(budget -> position.seconds() * 1e9 / (double) budget.toNanos())
                .orElse(0.0);
        return Math.min(1, Math.max(ofExamples, ofTime));
    }

    /** The last round is cut to the fewest steps that use up the examples. */
    public Round next(Position position) {
        long wholeBatch = (long) workers * batchPerWorker();
        long stepsLeft = examples.map(budget -> (budget - position.examples() - 1) / wholeBatch + 1)
                .orElse(Long.MAX_VALUE);
        int steps = (int) Math.min(averagingPeriod, stepsLeft);
        double warmUp = Math.min(1, (double) (position.steps() + steps) / (double) Math.max(1, warmUpSteps));
        double decay = 1 - (1 - finalRateShare) * done(position);
        return new Round(
                workers,
                batchPerWorker(),
                position.steps(),
                steps,
                learningRate * warmUp * decay * position.rateShare());
    }
}

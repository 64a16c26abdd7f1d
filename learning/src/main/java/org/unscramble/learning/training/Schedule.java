package org.unscramble.learning.training;

import java.time.Duration;
import java.util.Optional;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.config.Settings;

/** Plans each round: its size, its learning rate, and whether there is one. */
public record Schedule(
        Optional<Long> examples,
        Optional<Duration> time,
        int workers,
        int batchPerWorker,
        int averagingPeriod,
        double learningRate,
        long warmUpSteps,
        double finalRateShare) {
    /** A worker holds a round's examples at once. */
    private static final long MAX_EXAMPLES_PER_WORKER = 5_000_000;

    public static Schedule from(Settings settings) {
        int workers = settings.smallCount("train.workers", 1, 100_000);
        int batch = settings.smallCount("train.batch", workers, 10_000_000);
        Schedule schedule = new Schedule(
                settings.optional("train.examples", key -> settings.count(key, 1, Long.MAX_VALUE)),
                settings.optional("train.time", settings::duration),
                workers,
                (batch + workers - 1) / workers,
                settings.smallCount("train.averaging-period", 1, 1_000_000),
                settings.number("train.learning-rate", 0, 1e9),
                settings.count("train.warm-up-steps", 0, Long.MAX_VALUE),
                settings.number("train.final-rate-share", 0, 1));
        if (schedule.examples.isEmpty() && schedule.time.isEmpty()) {
            throw new InvalidInputException("training needs a budget, but train.examples and train.time are both off");
        }
        if (schedule.time.filter(Duration::isZero).isPresent()) {
            throw settings.wrong("train.time", "longer than 0");
        }
        if ((long) schedule.batchPerWorker * schedule.averagingPeriod > MAX_EXAMPLES_PER_WORKER) {
            throw new InvalidInputException(
                    "a round would give each worker over 5e6 examples; lower train.batch or train.averaging-period");
        }
        return schedule;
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
        long batch = (long) workers * batchPerWorker;
        long stepsLeft = examples.map(budget -> (budget - position.examples() - 1) / batch + 1)
                .orElse(Long.MAX_VALUE);
        int steps = (int) Math.min(averagingPeriod, stepsLeft);
        double warmUp = Math.min(1, (double) (position.steps() + steps) / (double) Math.max(1, warmUpSteps));
        double decay = 1 - (1 - finalRateShare) * done(position);
        return new Round(workers, batchPerWorker, position.steps(), steps, learningRate * warmUp * decay);
    }
}

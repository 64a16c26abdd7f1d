package org.unscramble.jobs.train.engines;

import org.nd4j.linalg.schedule.ISchedule;
import org.unscramble.network.Adam;

/**
 * DL4J's workers count each round's iterations from 0, and so restart Adam's bias correction although its moments go
 * on. This rate cancels that correction, and applies the one for the true step.
 */
final class ContinuedAdamRate implements ISchedule {
    private final double rate;
    private final long firstStep;

    ContinuedAdamRate(double rate, long firstStep) {
        this.rate = rate;
        this.firstStep = firstStep;
    }

    @Override
    public double valueAt(int iteration, int epoch) {
        return rate * Adam.biasCorrection(firstStep + iteration) / Adam.biasCorrection(iteration);
    }

    @Override
    public ISchedule clone() {
        return new ContinuedAdamRate(rate, firstStep);
    }
}

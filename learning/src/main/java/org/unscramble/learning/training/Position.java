package org.unscramble.learning.training;

/**
 * How far a run has come. With the seed, {@code rounds} is also its place in every random stream.
 *
 * @param frozenAtStep the step at which the frozen network was last replaced
 * @param refreezes how often it has been
 * @param depth the curriculum's scramble depth for the next round
 * @param rateShare what spikes of the loss have left of the learning rate
 */
public record Position(
        long rounds,
        long steps,
        long examples,
        double seconds,
        long frozenAtStep,
        long refreezes,
        double depth,
        double rateShare) {
    public static final Position START = new Position(0, 0, 0, 0, 0, 0, 1, 1);

    /** A lowered rate doubles again in so many steps. */
    private static final double STEPS_TO_RECOVER = 20_000;

    public Position after(Round round, double seconds, double depth) {
        double share = Math.min(1, rateShare * StrictMath.pow(2, round.steps() / STEPS_TO_RECOVER));
        return new Position(
                rounds + 1,
                steps + round.steps(),
                examples + round.examples(),
                seconds,
                frozenAtStep,
                refreezes,
                depth,
                share);
    }

    public Position refrozen() {
        return new Position(rounds, steps, examples, seconds, steps, refreezes + 1, depth, rateShare);
    }

    public Position atHalfTheRate() {
        return new Position(rounds, steps, examples, seconds, frozenAtStep, refreezes, depth, rateShare / 2);
    }
}

package org.unscramble.learning.training;

/**
 * How far a run has come. With the seed, {@code rounds} is also its place in every random stream.
 *
 * @param frozenAtStep the step at which the frozen network was last replaced
 * @param refreezes how often it has been
 * @param depth the curriculum's scramble depth for the next round
 */
public record Position(
        long rounds, long steps, long examples, double seconds, long frozenAtStep, long refreezes, double depth) {
    public static final Position START = new Position(0, 0, 0, 0, 0, 0, 1);

    public Position after(Round round, double seconds, double depth) {
        return new Position(
                rounds + 1,
                steps + round.steps(),
                examples + round.examples(),
                seconds,
                frozenAtStep,
                refreezes,
                depth);
    }

    public Position refrozen() {
        return new Position(rounds, steps, examples, seconds, steps, refreezes + 1, depth);
    }
}

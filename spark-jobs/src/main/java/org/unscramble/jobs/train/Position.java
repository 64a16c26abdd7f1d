package org.unscramble.jobs.train;

/**
 * How far a run has come. With the seed, {@code rounds} is also its place in every random stream.
 *
 * @param frozenAtStep the step at which the frozen network was last replaced
 * @param refreezes how often it has been
 */
record Position(long rounds, long steps, long examples, double seconds, long frozenAtStep, long refreezes) {
    static final Position START = new Position(0, 0, 0, 0, 0, 0);

    Position after(Round round, double seconds) {
        return new Position(
                rounds + 1, steps + round.steps(), examples + round.examples(), seconds, frozenAtStep, refreezes);
    }

    Position refrozen() {
        return new Position(rounds, steps, examples, seconds, steps, refreezes + 1);
    }
}

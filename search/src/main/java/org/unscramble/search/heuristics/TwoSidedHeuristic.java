package org.unscramble.search.heuristics;

import java.util.Arrays;
import java.util.Optional;
import org.unscramble.env.Rules;
import org.unscramble.env.Symmetries;
import org.unscramble.network.integers.IntegerNetwork;
import org.unscramble.search.BothSides;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;

/**
 * A heuristic for {@link BothSides}: the mean of the estimates of a state and of its inverse, and the policies of both.
 *
 * <p>Near the goal, the moves on the inverse are ruled out. A move at each end only shifts a few wrong pieces to other places, so a state that
 * merely looks nearly solved would have countless copies, which fill any beam.
 */
public final class TwoSidedHeuristic implements Heuristic, Policy {
    /** An estimate is near if it is below so many times the depth of the endgame table. */
    public static final int NEAR_TABLE_DEPTHS = 2;

    /** As a log-probability. It is finite, since a temperature of 0 multiplies it. */
    public static final int RULED_OUT = -10_000;

    private static final int AT_ONCE = IntegerNetwork.CHUNK / 2;

    private final Heuristic oneSided;
    private final Symmetries group;
    private final int stateBytes;
    private final int moves;
    private final float near;

    /** Some states, and then their inverses. */
    private final byte[] pairs;

    private final float[] estimates = new float[2 * AT_ONCE];
    private final float[] policies;

    public TwoSidedHeuristic(Rules rules, Symmetries group, Heuristic oneSided, int tableDepth) {
        this.oneSided = oneSided;
        this.near = (float) (NEAR_TABLE_DEPTHS * tableDepth);
        this.group = group;
        this.stateBytes = rules.stateBytes();
        this.moves = rules.moveCount();
        this.pairs = new byte[2 * AT_ONCE * stateBytes];
        this.policies = new float[2 * AT_ONCE * moves];
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        for (int first = from; first < to; first += AT_ONCE) {
            int count = pair(states, first, to);
            oneSided.estimate(pairs, 0, 2 * count, estimates);
            average(count, costToGo, first);
        }
    }

    @Override
    public Heuristic source() {
        return oneSided.source();
    }

    @Override
    public Optional<Policy> policy() {
        return oneSided.policy().map(policy -> this);
    }

    @Override
    public void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
        for (int first = from; first < to; first += AT_ONCE) {
            int count = pair(states, first, to);
            oneSided.policy().orElseThrow().predict(pairs, 0, 2 * count, estimates, policies);
            average(count, costToGo, first);
            for (int state = 0, at = 2 * first * moves; state < count; state++, at += 2 * moves) {
                System.arraycopy(policies, state * moves, logProbabilities, at, moves);
                if (costToGo[first + state] < near) {
                    Arrays.fill(logProbabilities, at + moves, at + 2 * moves, RULED_OUT);
                } else {
                    System.arraycopy(policies, (count + state) * moves, logProbabilities, at + moves, moves);
                }
            }
        }
    }

    /** Returns how many states it took. */
    private int pair(byte[] states, int first, int end) {
        int count = Math.min(AT_ONCE, end - first);
        System.arraycopy(states, first * stateBytes, pairs, 0, count * stateBytes);
        for (int state = 0; state < count; state++) {
            group.invert(pairs, state * stateBytes, pairs, (count + state) * stateBytes);
        }
        return count;
    }

    private void average(int count, float[] costToGo, int first) {
        for (int state = 0; state < count; state++) {
            costToGo[first + state] = (estimates[state] + estimates[count + state]) / 2;
        }
    }
}

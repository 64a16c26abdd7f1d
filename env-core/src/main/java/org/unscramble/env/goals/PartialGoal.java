package org.unscramble.env.goals;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.RandomWalk;
import org.unscramble.env.Scrambler;
import org.unscramble.env.views.Ends;

/**
 * A puzzle in which every state that fits a pattern is a goal.
 *
 * @param text the pattern, in the puzzle's own notation
 */
public record PartialGoal(Puzzle whole, Notation notation, String text, Goals goals) implements Puzzle {
    /** In a goal, a place that does not matter. */
    public static final String ANY = "?";

    public interface Goals {
        boolean contain(byte[] states, int at);

        /** One of them, to scramble from. */
        byte[] sample(RandomGenerator random);

        Ends ends(byte[] start);
    }

    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public Map<String, String> variant() {
        Map<String, String> variant = new TreeMap<>(whole.variant());
        variant.put("goal", text);
        return variant;
    }

    @Override
    public Scrambler scrambler(boolean mayUndo, RandomGenerator random) {
        return depth -> {
            byte[] goal = goals.sample(random);
            return new RandomWalk(this, whole.ends(goal).backwards(), () -> goal, mayUndo, random).scramble(depth);
        };
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        return whole.randomState(random);
    }

    @Override
    public List<Encoding> encodings() {
        return whole.encodings();
    }

    @Override
    public Ends ends(byte[] start) {
        return goals.ends(start);
    }

    @Override
    public OptionalDouble logOfStates() {
        return whole.logOfStates();
    }

    @Override
    public int stateBytes() {
        return whole.stateBytes();
    }

    @Override
    public int moveCount() {
        return whole.moveCount();
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        return whole.apply(from, fromAt, move, to, toAt);
    }

    @Override
    public int inverse(int move) {
        return whole.inverse(move);
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return goals.contain(states, at);
    }

    @Override
    public int[] simplify(int[] moves) {
        return whole.simplify(moves);
    }
}

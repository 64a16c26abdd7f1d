package org.unscramble.env.lights;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.views.Ends;

/** The boards whose lights are all off but for the {@code free} ones, which do not matter. */
record LightGoals(LightsOut puzzle, byte[] free) implements PartialGoal.Goals {
    private static final int MOST_FREE_LISTED = 16;

    /** A state holds the lights that differ from the goal's, so a goal without a ? keeps the usual rules. */
    static Puzzle of(LightsOut usual, String text) {
        LightsNotation plain = usual.notation();
        byte[] lit = plain.parseBoard(text.replace(PartialGoal.ANY, "0"));
        LightsOut whole = new LightsOut(usual.stateBytes(), lit);
        if (!text.contains(PartialGoal.ANY)) {
            return whole;
        }
        byte[] free = LightsNotation.difference(lit, plain.parseBoard(text.replace(PartialGoal.ANY, "1")));
        StringBuilder pattern = new StringBuilder(plain.formatState(lit));
        String marks = plain.formatState(free);
        IntStream.range(0, marks.length())
                .filter(cell -> marks.charAt(cell) == '1')
                .forEach(cell -> pattern.setCharAt(cell, '?'));
        return new PartialGoal(
                whole, new LightsNotation(whole, lit, free), pattern.toString(), new LightGoals(whole, free));
    }

    @Override
    public boolean contain(byte[] states, int at) {
        for (int row = 0; row < free.length; row++) {
            if ((states[at + row] & ~free[row]) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public byte[] sample(RandomGenerator random) {
        return goal(random.nextLong());
    }

    @Override
    public Ends ends(byte[] start) {
        int count = IntStream.range(0, free.length)
                .map(row -> Integer.bitCount(free[row]))
                .sum();
        return puzzle.between(
                start,
                LongStream.range(0, count > MOST_FREE_LISTED ? 0 : 1 << count)
                        .mapToObj(this::goal)
                        .toList());
    }

    /** One bit for each free light. */
    private byte[] goal(long bits) {
        byte[] goal = new byte[free.length];
        for (int cell = 0, next = 0; cell < free.length * Byte.SIZE; cell++) {
            int light = free[cell / Byte.SIZE] & (1 << (cell % Byte.SIZE));
            goal[cell / Byte.SIZE] |= (byte) (light != 0 && ((bits >> next++) & 1) != 0 ? light : 0);
        }
        return goal;
    }
}

package org.unscramble.env.lights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.LevelPuzzle.LowerBound;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.Tables;

/** A state is one byte for each row, with bit c for the light in column c. A move presses a cell, counted row by row. */
public final class LightsOut implements ReversiblePuzzle, Baseline {
    private final int side;
    /** The sets of presses that change nothing, in the form of states. */
    private final List<byte[]> quietPatterns = new ArrayList<>();

    /** The lights that people want on. A state holds those that differ from them. */
    private final byte[] wanted;

    public LightsOut(int side) {
        this(side, new byte[side]);
    }

    LightsOut(int side, byte[] wanted) {
        this.side = side;
        this.wanted = wanted;
        for (int firstRow = 1; firstRow < 1 << side; firstRow++) {
            chaseLights(firstRow);
        }
    }

    @Override
    public String name() {
        return "lightsout" + side;
    }

    @Override
    public int stateBytes() {
        return side;
    }

    @Override
    public int moveCount() {
        return side * side;
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        System.arraycopy(from, fromAt, to, toAt, side);
        press(to, toAt, move / side, 1 << move % side);
        return true;
    }

    @Override
    public int inverse(int move) {
        return move;
    }

    /** Presses commute and undo themselves, so only the cells that are pressed an odd number of times count. */
    @Override
    public int[] simplify(int[] moves) {
        BitSet odd = new BitSet();
        Arrays.stream(moves).forEach(odd::flip);
        return odd.stream().toArray();
    }

    @Override
    public byte[] goal() {
        return new byte[side];
    }

    @Override
    public boolean runsActAlikeEverywhere() {
        return true;
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        for (int row = 0; row < side; row++) {
            if (states[at + row] != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        byte[] state = goal();
        for (int row = 0; row < side; row++) {
            press(state, 0, row, random.nextInt(1 << side));
        }
        return state;
    }

    @Override
    public LightsNotation notation() {
        return new LightsNotation(this, wanted, new byte[side]);
    }

    @Override
    public Puzzle with(String parameter, String value) {
        return new LightsFactory().create(name(), Map.of(parameter, value));
    }

    @Override
    public OptionalDouble logOfStates() {
        return OptionalDouble.of(moveCount() * Math.log(2) - Math.log1p(quietPatterns.size()));
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(new CellEncoding(side));
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return Optional.of(new SquareSymmetries(side));
    }

    @Override
    public String baselineName() {
        return "the exact distance, by elimination over GF(2)";
    }

    @Override
    public LowerBound lowerBound(Tables tables) {
        return new Elimination(this);
    }

    @Override
    public Optional<LowerBound> exactDistance() {
        return Optional.of(new Elimination(this));
    }

    /** Every press changes an even number of the lights of a quiet pattern, and there is no other obstacle. A {@code free} light takes up the odd one. */
    boolean isSolvable(byte[] state, byte[] free) {
        return quietPatterns.stream()
                .filter(pattern -> IntStream.range(0, side).allMatch(row -> (pattern[row] & free[row]) == 0))
                .allMatch(pattern -> IntStream.range(0, side)
                                        .map(row -> Integer.bitCount(state[row] & pattern[row]))
                                        .sum()
                                % 2
                        == 0);
    }

    /** Presses each of a row's {@code columns}, given as bits. */
    private void press(byte[] states, int at, int row, int columns) {
        states[at + row] ^= (byte) ((columns ^ columns << 1 ^ columns >> 1) & ((1 << side) - 1));
        if (row > 0) {
            states[at + row - 1] ^= (byte) columns;
        }
        if (row < side - 1) {
            states[at + row + 1] ^= (byte) columns;
        }
    }

    /** A quiet pattern follows from its first row, since each row must put out the lights of the row above. */
    private void chaseLights(int firstRow) {
        byte[] lights = new byte[side];
        byte[] presses = new byte[side];
        for (int row = 0; row < side; row++) {
            presses[row] = row == 0 ? (byte) firstRow : lights[row - 1];
            press(lights, 0, row, presses[row]);
        }
        if (isGoal(lights, 0)) {
            quietPatterns.add(presses);
        }
    }
}

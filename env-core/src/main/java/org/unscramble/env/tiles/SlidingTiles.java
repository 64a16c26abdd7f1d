package org.unscramble.env.tiles;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.LevelPuzzle.LowerBound;
import org.unscramble.env.Notation;
import org.unscramble.env.OneHotBytes;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.Tables;

/** A state is the tile in each cell, row by row, with 0 for the blank. A move is where the blank goes. */
public final class SlidingTiles implements ReversiblePuzzle, Baseline {
    static final String MOVES = "UDLR";

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int side;
    private final int cells;
    private final byte[] goal;

    /** For each cell and move, the blank's next cell, or -1 at the border. */
    private final int[] neighbour;

    public SlidingTiles(int side) {
        this(side, blankLast(side));
    }

    private SlidingTiles(int side, byte[] goal) {
        this.side = side;
        this.cells = side * side;
        this.goal = goal;
        this.neighbour = new int[cells * MOVES.length()];
        for (int cell = 0; cell < cells; cell++) {
            int at = cell * MOVES.length();
            neighbour[at] = cell >= side ? cell - side : -1;
            neighbour[at + 1] = cell + side < cells ? cell + side : -1;
            neighbour[at + 2] = cell % side > 0 ? cell - 1 : -1;
            neighbour[at + 3] = cell % side < side - 1 ? cell + 1 : -1;
        }
    }

    @Override
    public Puzzle with(String parameter, String value) {
        return new TilesFamily().create(name(), Map.of(parameter, value));
    }

    SlidingTiles withGoal(String board) {
        return new SlidingTiles(side, new TilesNotation(this).parseBoard(board));
    }

    @Override
    public String name() {
        return "puzzle" + (cells - 1);
    }

    @Override
    public int stateBytes() {
        return cells;
    }

    @Override
    public int moveCount() {
        return MOVES.length();
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        int blank = blank(from, fromAt);
        int target = neighbour(blank, move);
        if (target < 0) {
            return false;
        }
        System.arraycopy(from, fromAt, to, toAt, cells);
        to[toAt + blank] = from[fromAt + target];
        to[toAt + target] = 0;
        return true;
    }

    @Override
    public int inverse(int move) {
        return move ^ 1;
    }

    @Override
    public byte[] goal() {
        return goal.clone();
    }

    @Override
    public boolean runsActAlikeEverywhere() {
        return true;
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return Arrays.equals(states, at, at + cells, goal, 0, cells);
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        byte[] state = new byte[cells];
        do {
            int[] tiles = Permutations.random(cells, random);
            for (int cell = 0; cell < cells; cell++) {
                state[cell] = (byte) tiles[cell];
            }
        } while (!isSolvable(state));
        return state;
    }

    @Override
    public Notation notation() {
        return new TilesNotation(this);
    }

    @Override
    public List<Encoding> encodings() {
        Encoding tiles = hasUsualGoal() ? new OneHotBytes("tiles", cells, cells) : new RelabelledTiles(side, goal);
        return List.of(tiles, new TileCoordinates(side, tiles));
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return hasUsualGoal() ? Optional.of(new Mirror(side)) : Optional.empty();
    }

    @Override
    public String baselineName() {
        return "additive pattern databases" + (hasUsualGoal() ? ", with the mirror" : "");
    }

    @Override
    public LowerBound lowerBound(Tables tables) {
        return new TilePatterns(this, tables);
    }

    /** -1 beyond the border. */
    int neighbour(int cell, int move) {
        return neighbour[cell * MOVES.length() + move];
    }

    int side() {
        return side;
    }

    boolean isSolvable(byte[] state) {
        return parity(state) == parity(goal);
    }

    /** Each move is one swap and one step of the blank, so it keeps the sum of their parities. */
    private boolean parity(byte[] state) {
        int blank = blank(state, 0);
        return Permutations.isOdd(
                        IntStream.range(0, cells).map(cell -> state[cell]).toArray())
                ^ (blank / side + blank % side) % 2 == 1;
    }

    private boolean hasUsualGoal() {
        return Arrays.equals(goal, blankLast(side));
    }

    private static byte[] blankLast(int side) {
        byte[] goal = new byte[side * side];
        for (int tile = 1; tile < goal.length; tile++) {
            goal[tile - 1] = (byte) tile;
        }
        return goal;
    }

    /** Eight cells at a time, as far as the array allows. */
    static int blank(byte[] states, int at) {
        int cell = 0;
        for (; at + cell + Long.BYTES <= states.length; cell += Long.BYTES) {
            long tiles = (long) LONGS.get(states, at + cell);
            long zeros = (tiles - 0x0101010101010101L) & ~tiles & 0x8080808080808080L;
            if (zeros != 0) {
                return cell + Long.numberOfTrailingZeros(zeros) / Byte.SIZE;
            }
        }
        while (states[at + cell] != 0) {
            cell++;
        }
        return cell;
    }
}

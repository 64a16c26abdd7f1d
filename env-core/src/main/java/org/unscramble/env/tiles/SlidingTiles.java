package org.unscramble.env.tiles;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle.LowerBound;
import org.unscramble.env.OneHotBytes;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.Tables;
import org.unscramble.env.goals.Reframing;

/** A state is the tile in each cell, row by row, with 0 for the blank. A move is where the blank goes. */
public final class SlidingTiles implements ReversiblePuzzle, Baseline, Reframing {
    static final String MOVES = "UDLR";

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The most cells that the pattern databases can number. */
    private static final int MOST_CELLS_OF_A_BASELINE = 63;

    final int rows;
    final int columns;
    private final int cells;
    private final byte[] goal;

    /** For each cell and move, the blank's next cell, or -1 at the border. */
    private final int[] neighbour;

    public SlidingTiles(int side) {
        this(side, side);
    }

    SlidingTiles(int rows, int columns) {
        this(rows, columns, blankLast(rows * columns));
    }

    private SlidingTiles(int rows, int columns, byte[] goal) {
        this.rows = rows;
        this.columns = columns;
        this.cells = rows * columns;
        this.goal = goal;
        this.neighbour = new int[cells * MOVES.length()];
        for (int cell = 0; cell < cells; cell++) {
            int at = cell * MOVES.length();
            neighbour[at] = cell >= columns ? cell - columns : -1;
            neighbour[at + 1] = cell + columns < cells ? cell + columns : -1;
            neighbour[at + 2] = cell % columns > 0 ? cell - 1 : -1;
            neighbour[at + 3] = cell % columns < columns - 1 ? cell + 1 : -1;
        }
    }

    @Override
    public Puzzle with(String parameter, String value) {
        return new TilesFactory().create(name(), Map.of(parameter, value));
    }

    SlidingTiles withGoal(String board) {
        return withGoal(notation().parseBoard(board));
    }

    @Override
    public SlidingTiles withGoal(byte[] board) {
        return new SlidingTiles(rows, columns, board.clone());
    }

    @Override
    public Optional<Way> reframe(byte[] from, byte[] to) {
        if (!hasUsualGoal()) {
            return Optional.empty();
        }
        GoalFrame frame = new GoalFrame(columns, to);
        return Optional.of(new Way(frame.board(from), frame.board(to), frame.moves()));
    }

    @Override
    public String name() {
        return rows == columns && rows >= 3 && rows <= 7 ? "puzzle" + (cells - 1) : "tiles" + rows + "x" + columns;
    }

    @Override
    public OptionalDouble logOfStates() {
        return OptionalDouble.of(
                IntStream.rangeClosed(3, cells).mapToDouble(Math::log).sum());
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
    public TilesNotation notation() {
        return new TilesNotation(this, goal, this::isSolvable);
    }

    @Override
    public List<Encoding> encodings() {
        Encoding tiles = hasUsualGoal() ? new OneHotBytes("tiles", cells, cells) : new RelabelledTiles(columns, goal);
        return List.of(
                tiles,
                new TileCoordinates(Math.max(rows, columns), columns, tiles),
                new TileWindows(WindowSet.SINGLE, rows, columns, tiles),
                new TileWindows(WindowSet.DOUBLE, rows, columns, tiles));
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return hasUsualGoal() && rows == columns ? Optional.of(new Mirror(rows)) : Optional.empty();
    }

    @Override
    public String baselineName() {
        return "additive pattern databases" + (symmetries().isPresent() ? ", with the mirror" : "");
    }

    @Override
    public LowerBound lowerBound(Tables tables) {
        if (cells > MOST_CELLS_OF_A_BASELINE) {
            throw new InvalidInputException(
                    "the pattern databases take at most " + MOST_CELLS_OF_A_BASELINE + " cells");
        }
        return new TilePatterns(this, tables);
    }

    /** The Manhattan distance. */
    @Override
    public int boundWithoutTables(byte[] state) {
        int[] homes = Permutations.invert(
                IntStream.range(0, cells).map(cell -> goal[cell]).toArray());
        return IntStream.range(0, cells)
                .filter(cell -> state[cell] != 0)
                .map(cell -> Math.abs(cell / columns - homes[state[cell]] / columns)
                        + Math.abs(cell % columns - homes[state[cell]] % columns))
                .sum();
    }

    @Override
    public boolean solutionsShareParity() {
        return true;
    }

    /** -1 beyond the border. */
    int neighbour(int cell, int move) {
        return neighbour[cell * MOVES.length() + move];
    }

    boolean isSolvable(byte[] state) {
        return parity(state) == parity(goal);
    }

    /** Each move is one swap and one step of the blank, so it keeps the sum of their parities. */
    boolean parity(byte[] state) {
        int blank = blank(state, 0);
        return Permutations.isOdd(
                        IntStream.range(0, cells).map(cell -> state[cell]).toArray())
                ^ (blank / columns + blank % columns) % 2 == 1;
    }

    private boolean hasUsualGoal() {
        return Arrays.equals(goal, blankLast(cells));
    }

    private static byte[] blankLast(int cells) {
        byte[] goal = new byte[cells];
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

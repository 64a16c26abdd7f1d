package org.unscramble.env.sokoban;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Rules;

/**
 * Sokoban's rules, for a level of any size. Moves 0 to 3 are steps and 4 to 7 pushes: lurdLURD. A set of cells is a plane
 * of bits. A state ends with the plane of the boxes and the player's cell. The planes of the floor and the targets stand
 * before those, if each state carries its own board, and are otherwise kept here.
 */
final class Pushing implements Rules {
    static final int MOVES = 2 * Grid.DIRECTIONS;
    private static final int OUTSIDE = -1;

    /** Each state has its own board on the {@link Grid}, in the form of {@link Board}. */
    static final Pushing ON_THE_GRID = new Pushing(Grid.CELLS, null, (cell, direction) -> {
        long next = Grid.step(1L << cell, direction);
        return next == 0 ? OUTSIDE : Long.numberOfTrailingZeros(next);
    });

    private final int[] neighbours;
    private final int planeBytes;
    private final byte @Nullable [] board;
    private final int boxesAt;
    private final boolean playerTakesTwoBytes;

    private Pushing(int cells, byte @Nullable [] board, IntBinaryOperator neighbour) {
        this.neighbours = IntStream.range(0, cells * Grid.DIRECTIONS)
                .map(i -> neighbour.applyAsInt(i / Grid.DIRECTIONS, i % Grid.DIRECTIONS))
                .toArray();
        this.planeBytes = (cells + Byte.SIZE - 1) / Byte.SIZE;
        this.board = board;
        this.boxesAt = board == null ? 2 * planeBytes : 0;
        this.playerTakesTwoBytes = cells > 1 << Byte.SIZE;
    }

    /** For one level. Only the cells of its floor are numbered, so that states stay small. */
    static LevelPuzzle.Outsize of(Level level, String reason) {
        int[] cells = level.floor.stream().toArray();
        int planeBytes = (cells.length + Byte.SIZE - 1) / Byte.SIZE;
        byte[] board = new byte[2 * planeBytes];
        Arrays.fill(board, 0, planeBytes, (byte) -1);
        Arrays.stream(level.targets).forEach(cell -> flip(board, planeBytes, Arrays.binarySearch(cells, cell)));
        Pushing rules = new Pushing(
                cells.length,
                board,
                (cell, direction) ->
                        Math.max(OUTSIDE, Arrays.binarySearch(cells, cells[cell] + level.offset(direction))));
        byte[] start = new byte[rules.stateBytes()];
        Arrays.stream(level.boxes).forEach(cell -> flip(start, 0, Arrays.binarySearch(cells, cell)));
        rules.placePlayer(start, 0, Arrays.binarySearch(cells, level.player));
        // Made on first use, since most callers only ask whether a level is too large.
        AtomicReference<@Nullable Pushes> made = new AtomicReference<>();
        return new LevelPuzzle.Outsize(
                rules,
                start,
                (states, at) -> made.updateAndGet(known -> known == null ? new Pushes(level) : known)
                        .bound(states, at),
                reason);
    }

    @Override
    public int stateBytes() {
        return boxesAt + planeBytes + (playerTakesTwoBytes ? 2 : 1);
    }

    @Override
    public int moveCount() {
        return MOVES;
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        int direction = move % Grid.DIRECTIONS;
        boolean pushes = move >= Grid.DIRECTIONS;
        int next = neighbours[player(from, fromAt) * Grid.DIRECTIONS + direction];
        if (next == OUTSIDE || has(from, fromAt + boxesAt, next) != pushes) {
            return false;
        }
        int entered = pushes ? neighbours[next * Grid.DIRECTIONS + direction] : next;
        if (entered == OUTSIDE
                || has(from, fromAt + boxesAt, entered)
                || !(board == null ? has(from, fromAt, entered) : has(board, 0, entered))) {
            return false;
        }
        System.arraycopy(from, fromAt, to, toAt, boxesAt + planeBytes);
        if (pushes) {
            flip(to, toAt + boxesAt, next);
            flip(to, toAt + boxesAt, entered);
        }
        placePlayer(to, toAt, next);
        return true;
    }

    @Override
    public int inverse(int move) {
        return move < Grid.DIRECTIONS ? Grid.opposite(move) : NO_MOVE;
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        int targetsAt = (board == null ? at : 0) + planeBytes;
        return Arrays.equals(
                states,
                at + boxesAt,
                at + boxesAt + planeBytes,
                board == null ? states : board,
                targetsAt,
                targetsAt + planeBytes);
    }

    private int player(byte[] states, int at) {
        int first = at + boxesAt + planeBytes;
        return Byte.toUnsignedInt(states[first])
                | (playerTakesTwoBytes ? Byte.toUnsignedInt(states[first + 1]) << Byte.SIZE : 0);
    }

    private void placePlayer(byte[] states, int at, int cell) {
        states[at + boxesAt + planeBytes] = (byte) cell;
        if (playerTakesTwoBytes) {
            states[at + boxesAt + planeBytes + 1] = (byte) (cell >> Byte.SIZE);
        }
    }

    private static boolean has(byte[] planes, int at, int cell) {
        return (planes[at + (cell >> 3)] >> (cell & 7) & 1) != 0;
    }

    private static void flip(byte[] planes, int at, int cell) {
        planes[at + (cell >> 3)] ^= (byte) (1 << (cell & 7));
    }
}

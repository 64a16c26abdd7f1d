package org.unscramble.env.sokoban;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.unscramble.env.Rules;

/** The rules on one level of any size. A state is the player's cell and then the boxes' in rising order, two bytes each. */
final class OutsizeRules implements Rules {
    private static final VarHandle CHARS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    private final Level level;
    private final byte[] solved;

    OutsizeRules(Level level) {
        this.level = level;
        this.solved = state(level.player, level.targets);
    }

    static int player(byte[] states, int at) {
        return (char) CHARS.get(states, at);
    }

    static int box(byte[] states, int at, int index) {
        return (char) CHARS.get(states, at + Character.BYTES * (1 + index));
    }

    byte[] start() {
        return state(level.player, level.boxes);
    }

    @Override
    public int stateBytes() {
        return solved.length;
    }

    @Override
    public int moveCount() {
        return Sokoban.MOVES;
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        int offset = level.offset(move % Grid.DIRECTIONS);
        int next = player(from, fromAt) + offset;
        int pushed = boxOn(next, from, fromAt);
        boolean legal = move < Grid.DIRECTIONS
                ? pushed < 0 && level.floor.get(next)
                : pushed >= 0 && level.floor.get(next + offset) && boxOn(next + offset, from, fromAt) < 0;
        if (legal) {
            System.arraycopy(from, fromAt, to, toAt, solved.length);
            CHARS.set(to, toAt, (char) next);
            if (pushed >= 0) {
                moveBox(pushed, next + offset, to, toAt);
            }
        }
        return legal;
    }

    @Override
    public int inverse(int move) {
        return Sokoban.inverseOf(move);
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return Arrays.equals(states, at + Character.BYTES, at + solved.length, solved, Character.BYTES, solved.length);
    }

    private int boxOn(int cell, byte[] states, int at) {
        for (int index = 0; index < level.boxes.length; index++) {
            if (box(states, at, index) == cell) {
                return index;
            }
        }
        return -1;
    }

    /** Keeps the boxes in order. */
    private void moveBox(int index, int cell, byte[] states, int at) {
        int gap = index;
        for (; gap > 0 && box(states, at, gap - 1) > cell; gap--) {
            setBox(states, at, gap, box(states, at, gap - 1));
        }
        for (; gap + 1 < level.boxes.length && box(states, at, gap + 1) < cell; gap++) {
            setBox(states, at, gap, box(states, at, gap + 1));
        }
        setBox(states, at, gap, cell);
    }

    private static void setBox(byte[] states, int at, int index, int cell) {
        CHARS.set(states, at + Character.BYTES * (1 + index), (char) cell);
    }

    private static byte[] state(int player, int[] boxes) {
        byte[] state = new byte[Character.BYTES * (1 + boxes.length)];
        CHARS.set(state, 0, (char) player);
        for (int index = 0; index < boxes.length; index++) {
            setBox(state, 0, index, boxes[index]);
        }
        return state;
    }
}

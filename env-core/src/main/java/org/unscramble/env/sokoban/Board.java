package org.unscramble.env.sokoban;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * A level on the {@link Grid}, and its form as a state: the floor, the targets and the boxes as a long each, and then
 * the player's cell. A state's floor is connected, and touches the grid's top and left.
 */
record Board(long floor, long targets, long boxes, long player) {
    static final int MAX_BOXES = 4;
    static final int FLOOR = 0;
    static final int TARGETS = Long.BYTES;
    static final int BOXES = 2 * Long.BYTES;
    static final int PLAYER = 3 * Long.BYTES;
    static final int BYTES = PLAYER + 1;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    static long cells(byte[] states, int at) {
        return (long) LONGS.get(states, at);
    }

    static void setCells(byte[] states, int at, long cells) {
        LONGS.set(states, at, cells);
    }

    static Board read(byte[] states, int at) {
        return new Board(
                cells(states, at + FLOOR),
                cells(states, at + TARGETS),
                cells(states, at + BOXES),
                1L << states[at + PLAYER]);
    }

    /** Moves the board into the top left corner, so that a level is one state wherever it was drawn. */
    void write(byte[] states, int at) {
        int shift = Long.numberOfTrailingZeros(floor) / Grid.SIDE * Grid.SIDE
                + Integer.numberOfTrailingZeros(Grid.columns(floor));
        setCells(states, at + FLOOR, floor >>> shift);
        setCells(states, at + TARGETS, targets >>> shift);
        setCells(states, at + BOXES, boxes >>> shift);
        states[at + PLAYER] = (byte) (Long.numberOfTrailingZeros(player) - shift);
    }

    byte[] toState() {
        byte[] state = new byte[BYTES];
        write(state, 0);
        return state;
    }

    Board image(int symmetry) {
        return new Board(
                Grid.image(floor, symmetry),
                Grid.image(targets, symmetry),
                Grid.image(boxes, symmetry),
                Grid.image(player, symmetry));
    }

    /** In XSB, with a wall all round. */
    List<String> rows() {
        int height = (Grid.CELLS - 1 - Long.numberOfLeadingZeros(floor)) / Grid.SIDE + 1;
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(Grid.columns(floor));
        List<String> rows = new ArrayList<>();
        for (int row = -1; row <= height; row++) {
            StringBuilder line = new StringBuilder();
            for (int column = -1; column <= width; column++) {
                boolean inside = row >= 0 && row < height && column >= 0 && column < width;
                line.append(symbol(inside ? 1L << (row * Grid.SIDE + column) : 0));
            }
            rows.add(line.toString());
        }
        return rows;
    }

    private char symbol(long cell) {
        String kinds = (boxes & cell) != 0 ? "$*" : (player & cell) != 0 ? "@+" : " .";
        return (floor & cell) == 0 ? '#' : kinds.charAt((targets & cell) == 0 ? 0 : 1);
    }
}

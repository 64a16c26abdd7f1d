package org.unscramble.env.lights;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.RowCheck;
import org.unscramble.env.views.Places;

/** Lights row by row, and presses such as r3c4. */
final class LightsNotation implements Notation {
    private static final String ON = "1#*";
    private static final String OFF = "0.-_";
    private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v,;|/()\\[\\]{}]");
    private static final Pattern PRESS = Pattern.compile("(?i)r([0-9]{1,4})c([0-9]{1,4})|[^\\h\\v,;]+");

    private final LightsOut puzzle;
    private final int side;

    private final byte[] wanted;
    private final byte[] free;

    /** The goal has the {@code wanted} lights on, and ignores the {@code free} ones. */
    LightsNotation(LightsOut puzzle, byte[] wanted, byte[] free) {
        this.wanted = wanted;
        this.free = free;
        this.puzzle = puzzle;
        this.side = puzzle.stateBytes();
    }

    @Override
    public byte[] parseState(String text) {
        return stateOf(parseBoard(text));
    }

    static byte[] difference(byte[] one, byte[] other) {
        byte[] difference = one.clone();
        IntStream.range(0, one.length).forEach(row -> difference[row] ^= other[row]);
        return difference;
    }

    private byte[] stateOf(byte[] board) {
        byte[] state = difference(board, wanted);
        if (!puzzle.isSolvable(state, free)) {
            throw new UnsolvableException("wrong parity: on this size of board, no presses put out just these lights");
        }
        return state;
    }

    @Override
    public byte[] parseScramble(String text) {
        return stateOf(puzzle.after(puzzle.goal(), presses(text)).orElseThrow());
    }

    @Override
    public Optional<Places> places(String text, boolean isScramble) {
        byte[] board = isScramble ? puzzle.after(puzzle.goal(), presses(text)).orElseThrow() : parseBoard(text);
        int[] goal = IntStream.range(0, side * side)
                .map(cell -> light(free, cell) == 1 ? Places.ANY : light(wanted, cell))
                .toArray();
        Places.Steps pressing = (from, press, to) -> {
            Arrays.setAll(
                    to,
                    cell -> from[cell]
                            ^ (Math.abs(cell / side - press / side) + Math.abs(cell % side - press % side) <= 1
                                    ? 1
                                    : 0));
            return true;
        };
        return Optional.of(new Places(
                pressing,
                IntStream.range(0, side * side).map(cell -> light(board, cell)).toArray(),
                List.of(goal),
                0));
    }

    private int light(byte[] board, int cell) {
        return isOn(board, cell / side, cell % side) ? 1 : 0;
    }

    /** A press undoes itself, and their order does not matter. */
    @Override
    public Optional<int[]> undoScramble(String text) {
        return Optional.of(puzzle.simplify(presses(text)));
    }

    private int[] presses(String text) {
        Notation.checkLength(text);
        IntStream.Builder presses = IntStream.builder();
        for (Matcher press = PRESS.matcher(text); press.find(); ) {
            int row = press.group(1) == null ? 0 : Integer.parseInt(press.group(1));
            int column = press.group(2) == null ? 0 : Integer.parseInt(press.group(2));
            if (Math.min(row, column) < 1 || Math.max(row, column) > side) {
                throw new InvalidInputException(quote(press.group()) + " at character " + (press.start() + 1)
                        + " of the scramble is no press from r1c1 to r" + side + "c" + side);
            }
            presses.add((row - 1) * side + column - 1);
        }
        return presses.build().toArray();
    }

    @Override
    public String formatState(byte[] state) {
        return IntStream.range(0, side * side)
                .mapToObj(cell ->
                        isOn(state, cell / side, cell % side) != isOn(wanted, cell / side, cell % side) ? "1" : "0")
                .collect(Collectors.joining());
    }

    @Override
    public String formatMoves(int[] moves) {
        return Arrays.stream(moves)
                .mapToObj(move -> "r" + (move / side + 1) + "c" + (move % side + 1))
                .collect(Collectors.joining(" "));
    }

    @Override
    public Picture drawState(String text) {
        byte[] state = parseBoard(text);
        return Picture.of(
                side,
                side,
                (row, column) -> isOn(state, row, column)
                        ? new Picture.Cell("# ", Picture.Colour.YELLOW)
                        : new Picture.Cell(". ", Picture.Colour.GREY));
    }

    byte[] parseBoard(String text) {
        Notation.checkLength(text);
        int[] cells = SEPARATORS.matcher(text).replaceAll("").codePoints().toArray();
        for (int cell = 0; cell < cells.length; cell++) {
            if (ON.indexOf(cells[cell]) < 0 && OFF.indexOf(cells[cell]) < 0) {
                throw new InvalidInputException("cell " + (cell + 1) + " holds "
                        + quote(Character.toString(cells[cell])) + ", which is neither on (1 or #) nor off (0 or .)");
            }
        }
        if (cells.length != side * side) {
            throw new InvalidInputException(
                    puzzle.name() + " has " + side * side + " cells, but this has " + cells.length);
        }
        RowCheck.check(
                text, side, side, row -> SEPARATORS.matcher(row).replaceAll("").length());
        byte[] state = puzzle.goal();
        for (int cell = 0; cell < cells.length; cell++) {
            state[cell / side] |= (byte) (ON.indexOf(cells[cell]) < 0 ? 0 : 1 << cell % side);
        }
        return state;
    }

    private static boolean isOn(byte[] state, int row, int column) {
        return (state[row] >> column & 1) != 0;
    }
}

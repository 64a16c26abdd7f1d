package org.unscramble.env.tiles;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.input.RowCheck;
import org.unscramble.env.views.Places;

/** Numbers row by row, and the letters of the blank's moves. */
final class TilesNotation implements Notation {
    private static final Pattern TOKEN = Pattern.compile("[^\\h\\v,;|/()\\[\\]{}]+");
    private static final Pattern BLANK = Pattern.compile("[_.xX*-]|__|--");
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,3}");

    /** In a goal, a cell that does not matter. */
    static final byte ANY = Places.ANY;

    private final SlidingTiles puzzle;
    private final Predicate<byte[]> isSolvable;
    private final int cells;

    private final byte[] pattern;

    /** {@code pattern} is the goal, in which cells may be {@link #ANY}. */
    TilesNotation(SlidingTiles puzzle, byte[] pattern, Predicate<byte[]> isSolvable) {
        this.pattern = pattern;
        this.isSolvable = isSolvable;
        this.puzzle = puzzle;
        this.cells = puzzle.stateBytes();
    }

    @Override
    public byte[] parseState(String text) {
        byte[] state = parseBoard(text);
        if (!isSolvable.test(state)) {
            // Much of the literature puts the blank first, which on a board of even side is the other parity.
            boolean otherGoal = puzzle.rows % 2 == 0 && puzzle.columns % 2 == 0 && puzzle.goal()[cells - 1] == 0;
            throw new UnsolvableException(
                    "wrong parity: sliding can only reach the goal with two tiles swapped"
                            + (otherGoal ? ", or a goal that has the blank first" : ""),
                    otherGoal);
        }
        return state;
    }

    /** Reads a board, whether or not it can be solved. */
    byte[] parseBoard(String text) {
        byte[] board = readCells(text, false);
        checkEachOnce(board);
        return board;
    }

    byte[] parsePattern(String text) {
        byte[] read = readCells(text, true);
        checkEachOnce(read);
        return read;
    }

    @Override
    public Optional<Places> places(String text, boolean isScramble) {
        return Optional.of(new Places(
                new Slides(puzzle),
                labels(isScramble ? parseScramble(text) : parseBoard(text)),
                List.of(labels(pattern)),
                0));
    }

    private int[] labels(byte[] board) {
        return IntStream.range(0, cells).map(cell -> board[cell]).toArray();
    }

    @Override
    public Picture drawState(String text) {
        byte[] board = readCells(text, false);
        byte[] goal = puzzle.goal();
        return Picture.of(puzzle.rows, puzzle.columns, (row, column) -> {
            int cell = row * puzzle.columns + column;
            return board[cell] == 0
                    ? new Picture.Cell("  . ", Picture.Colour.PLAIN)
                    : new Picture.Cell(
                            String.format(Locale.ROOT, "%3d ", board[cell]),
                            board[cell] == goal[cell] ? Picture.Colour.GREEN : Picture.Colour.WHITE);
        });
    }

    private byte[] readCells(String text, boolean isPattern) {
        Notation.checkLength(text);
        List<String> tokens = tokens(text);
        if (tokens.size() != cells) {
            throw new InvalidInputException(
                    puzzle.name() + " has " + cells + " cells with the blank, but this has " + tokens.size());
        }
        if (!isCompact(words(text))) {
            RowCheck.check(text, puzzle.rows, puzzle.columns, row -> words(row).size());
        }
        byte[] state = new byte[cells];
        for (int cell = 0; cell < cells; cell++) {
            state[cell] = isPattern && tokens.get(cell).equals(PartialGoal.ANY) ? ANY : tile(tokens.get(cell), cell);
        }
        return state;
    }

    private List<String> tokens(String text) {
        List<String> words = words(text);
        return isCompact(words)
                ? String.join("", words).chars().mapToObj(Character::toString).toList()
                : words;
    }

    /** Where every tile is one digit, a board may be written without spaces: 123456780, or 123 456 780. */
    private boolean isCompact(List<String> words) {
        return cells < 10
                && (words.size() == 1 || words.size() == puzzle.rows)
                && words.stream().allMatch(word -> word.length() * words.size() == cells);
    }

    private static List<String> words(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    @Override
    public byte[] parseScramble(String text) {
        Notation.checkLength(text);
        byte[] state = puzzle.goal();
        int[] letters = text.replaceAll("[\\h\\v,]", "").codePoints().toArray();
        for (int i = 0; i < letters.length; i++) {
            int move = SlidingTiles.MOVES.indexOf(Character.toUpperCase(letters[i]));
            if (move < 0 || !puzzle.apply(state.clone(), 0, move, state, 0)) {
                throw new InvalidInputException("move " + (i + 1) + " of the scramble, "
                        + quote(Character.toString(letters[i]))
                        + (move < 0 ? ", is not U, D, L or R" : ", takes the blank off the board"));
            }
        }
        return state;
    }

    @Override
    public Optional<int[]> undoScramble(String text) {
        Deque<Integer> back = new ArrayDeque<>();
        text.toUpperCase(Locale.ROOT)
                .chars()
                .map(SlidingTiles.MOVES::indexOf)
                .filter(move -> move >= 0)
                .forEach(move -> {
                    if (!back.isEmpty() && back.peek() == move) {
                        back.pop();
                    } else {
                        back.push(puzzle.inverse(move));
                    }
                });
        return Optional.of(back.stream().mapToInt(Integer::intValue).toArray());
    }

    @Override
    public String formatState(byte[] state) {
        return IntStream.range(0, cells)
                .mapToObj(cell -> state[cell] == ANY ? PartialGoal.ANY : Byte.toString(state[cell]))
                .collect(Collectors.joining(" "));
    }

    @Override
    public String formatMoves(int[] moves) {
        return Arrays.stream(moves)
                .mapToObj(move -> String.valueOf(SlidingTiles.MOVES.charAt(move)))
                .collect(Collectors.joining(" "));
    }

    /** The number after the last tile also means the blank. */
    private byte tile(String token, int cell) {
        if (BLANK.matcher(token).matches()) {
            return 0;
        }
        if (!NUMBER.matcher(token).matches() || Integer.parseInt(token) > cells) {
            throw new InvalidInputException("cell " + (cell + 1) + " holds " + quote(token)
                    + ", which is neither a tile from 1 to " + (cells - 1) + " nor the blank, 0");
        }
        return (byte) (Integer.parseInt(token) % cells);
    }

    private void checkEachOnce(byte[] state) {
        int[] counts = new int[cells];
        IntStream.range(0, cells).filter(cell -> state[cell] != ANY).forEach(cell -> counts[state[cell]]++);
        int repeated = -1;
        int missing = -1;
        for (int tile = cells - 1; tile >= 0; tile--) {
            repeated = counts[tile] > 1 ? tile : repeated;
            missing = counts[tile] == 0 ? tile : missing;
        }
        if (repeated >= 0) {
            throw new InvalidInputException(
                    name(repeated) + " appears " + counts[repeated] + " times, and " + name(missing) + " is missing");
        }
    }

    private static String name(int tile) {
        return tile == 0 ? "the blank" : "tile " + tile;
    }
}

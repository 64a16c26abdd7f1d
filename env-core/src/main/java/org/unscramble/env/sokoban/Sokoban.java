package org.unscramble.env.sokoban;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Notation;
import org.unscramble.env.Scrambler;
import org.unscramble.env.Symmetries;

/** Levels of Boxoban's kind, each state with its own board. Moves 0 to 3 are steps and 4 to 7 pushes: lurdLURD. */
public final class Sokoban implements LevelPuzzle {
    static final int MOVES = 2 * Grid.DIRECTIONS;

    /** The steps of a full scramble, and how many are tried for one that leaves no box at home. */
    private static final int FULL_SCRAMBLE = 100;

    private static final int TRIES = 1000;

    /** The states on whose boards scrambles are made; none for generated boards. */
    private final byte[] levels;

    public Sokoban() {
        this(new byte[0]);
    }

    private Sokoban(byte[] levels) {
        this.levels = levels;
    }

    static int inverseOf(int move) {
        return move < Grid.DIRECTIONS ? Grid.opposite(move) : NO_MOVE;
    }

    @Override
    public String name() {
        return "sokoban";
    }

    @Override
    public int stateBytes() {
        return Board.BYTES;
    }

    @Override
    public int moveCount() {
        return MOVES;
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        int direction = move % Grid.DIRECTIONS;
        long boxes = Board.cells(from, fromAt + Board.BOXES);
        long free = Board.cells(from, fromAt + Board.FLOOR) & ~boxes;
        long next = Grid.step(1L << from[fromAt + Board.PLAYER], direction);
        long beyond = Grid.step(next & boxes, direction);
        if (((move < Grid.DIRECTIONS ? next : beyond) & free) == 0) {
            return false;
        }
        System.arraycopy(from, fromAt, to, toAt, Board.BOXES);
        Board.setCells(to, toAt + Board.BOXES, (boxes & ~next) | beyond);
        to[toAt + Board.PLAYER] = (byte) Long.numberOfTrailingZeros(next);
        return true;
    }

    @Override
    public int inverse(int move) {
        return inverseOf(move);
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return Board.cells(states, at + Board.BOXES) == Board.cells(states, at + Board.TARGETS);
    }

    @Override
    public Scrambler scrambler(boolean mayUndo, RandomGenerator random) {
        Puller puller = new Puller(random);
        return depth ->
                puller.pull(solvedBoard(Rooms.someBoxes(random), random), depth).toState();
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        Puller puller = new Puller(random);
        Board board;
        int tries = 0;
        do {
            board = puller.pull(solvedBoard(Board.MAX_BOXES, random), FULL_SCRAMBLE);
        } while ((board.boxes() & board.targets()) != 0 && ++tries < TRIES);
        return board.toState();
    }

    @Override
    public Notation notation() {
        return new SokobanNotation();
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(new BoardEncoding());
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return Optional.of(new Symmetries() {
            @Override
            public int count() {
                return 8;
            }

            @Override
            public void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt) {
                Board.read(from, fromAt).image(symmetry).write(to, toAt);
            }
        });
    }

    @Override
    public Optional<Outsize> outsize(String text) {
        Level level = Level.parse(text);
        return level.whyNoBoard().map(reason -> {
            OutsizeRules rules = new OutsizeRules(level);
            return new Outsize(rules, rules.start(), new MatchingBound(level), reason);
        });
    }

    @Override
    public LevelPuzzle withLevels(byte[] states) {
        return new Sokoban(states);
    }

    @Override
    public boolean isRow(String line) {
        return Xsb.isRow(line);
    }

    @Override
    public String formatRows(byte[] state) {
        return String.join("\n", Board.read(state, 0).rows());
    }

    private Board solvedBoard(int boxes, RandomGenerator random) {
        if (levels.length == 0) {
            return Rooms.solved(boxes, random);
        }
        Board level = Board.read(levels, random.nextInt(levels.length / Board.BYTES) * Board.BYTES);
        return new Board(
                level.floor(), level.targets(), level.targets(), Grid.pick(level.floor() & ~level.targets(), random));
    }
}

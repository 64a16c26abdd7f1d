package org.unscramble.env.sokoban;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Notation;
import org.unscramble.env.Scrambler;
import org.unscramble.env.Symmetries;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.Tables;
import org.unscramble.env.views.Strides;

/** Levels of Boxoban's kind, each state with its own board. {@link Pushing} has the rules. */
public final class Sokoban implements LevelPuzzle, Baseline {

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
        return Pushing.MOVES;
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        return Pushing.ON_THE_GRID.apply(from, fromAt, move, to, toAt);
    }

    @Override
    public int inverse(int move) {
        return Pushing.ON_THE_GRID.inverse(move);
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return Pushing.ON_THE_GRID.isGoal(states, at);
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
        return level.whyNoBoard().map(reason -> Pushing.of(level, reason));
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

    @Override
    public Optional<Strides> strides(String level) {
        return Optional.of(new Pushes(new Level(Xsb.rows(level))));
    }

    @Override
    public String baselineName() {
        return "a matching of boxes to targets, with dead squares and frozen boxes";
    }

    @Override
    public LowerBound lowerBound(Tables tables) {
        return new BoundOnTheGrid();
    }

    @Override
    public int boundWithoutTables(byte[] state) {
        return (int) new BoundOnTheGrid().of(state, 0);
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

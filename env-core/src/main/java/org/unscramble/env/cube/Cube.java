package org.unscramble.env.cube;

import static org.unscramble.env.cube.Pieces.CORNERS;
import static org.unscramble.env.cube.Pieces.EDGES;
import static org.unscramble.env.cube.Pieces.PLACES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle.LowerBound;
import org.unscramble.env.Motions;
import org.unscramble.env.Notation;
import org.unscramble.env.OneHotBytes;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.Tables;
import org.unscramble.env.parameters.Values;
import org.unscramble.env.twisty.CubeText;

/** The 2×2×2 or 3×3×3 cube: by default in the quarter-turn metric, where move 2f turns face f and 2f + 1 turns it back. */
public final class Cube implements ReversiblePuzzle, Baseline {
    private final Size size;
    private final Map<String, String> given;
    private final MoveSet moves;
    private final CubeNotation notation;
    /** For each move, where it takes the 24 corner places and then the 24 edge places. */
    private final byte[][] placeAfter;

    private final int[] inverses;
    private final Motions motions;
    private final byte[] goal;
    // Built on first use, since a solve needs none. Threads may race: it is immutable.
    private @Nullable Symmetries symmetries;

    Cube(Size size, Map<String, String> given) {
        CubeFamily.Parameters parameters = Values.bindAll("cube" + size.side, given, CubeFamily.Parameters.class);
        this.size = size;
        this.given = given;
        this.moves = new MoveSet(
                size, parameters.metric().equals("half"), parameters.moves().orElse(size.turningFaces));
        Layout layout =
                new Layout(size, new CubeText(size.side, parameters.faceOrder().orElse(Facelets.FACES)));
        this.notation = new CubeNotation(
                size, moves, layout, parameters.goal().map(layout::read).orElse(null));
        this.goal = size.stateAfter(Facelets.identity());
        this.inverses =
                IntStream.range(0, moves.turns.size()).map(moves::inverse).toArray();
        this.motions = new Motions(moves.motions);
        this.placeAfter = new byte[inverses.length][2 * PLACES];
        for (int move = 0; move < inverses.length; move++) {
            int[] turn = moves.motions.get(move);
            for (int place = 0; place < PLACES; place++) {
                placeAfter[move][place] = (byte) CORNERS.moved(place, turn);
                placeAfter[move][PLACES + place] = (byte) EDGES.moved(place, turn);
            }
        }
    }

    @Override
    public Puzzle with(String parameter, String value) {
        return new CubeFamily()
                .create(
                        name(),
                        new PuzzleSpec(name(), given)
                                .and(Map.of(parameter, value))
                                .options());
    }

    /** A quarter turn is an odd permutation of the corners. */
    @Override
    public boolean solutionsShareParity() {
        return moves.turns.stream().allMatch(turn -> turn.quarters() % 2 == 1);
    }

    @Override
    public int lengthOfAMove() {
        return moves.lengthOfAMove();
    }

    @Override
    public Puzzle seenThrough(String encoding) {
        if (encoding.equals(StickerHistory.NAME) && !size.hasCentres()) {
            throw new InvalidInputException(
                    "the " + encoding + " encoding and its convolutional network are for cube3");
        }
        return encoding.equals(StickerHistory.NAME) ? new RememberingCube(this) : this;
    }

    @Override
    public Map<String, String> variant() {
        return moves.variant();
    }

    @Override
    public String name() {
        return "cube" + size.side;
    }

    @Override
    public int stateBytes() {
        return goal.length;
    }

    @Override
    public int moveCount() {
        return inverses.length;
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        byte[] after = placeAfter[move];
        int firstEdge = EDGES.first;
        for (int piece = 0; piece < firstEdge; piece++) {
            to[toAt + piece] = after[from[fromAt + piece]];
        }
        for (int piece = firstEdge; piece < goal.length; piece++) {
            to[toAt + piece] = after[PLACES + from[fromAt + piece]];
        }
        return true;
    }

    @Override
    public int inverse(int move) {
        return inverses[move];
    }

    @Override
    public int[] simplify(int[] run) {
        return motions.simplify(run);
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
        return Arrays.equals(states, at, at + goal.length, goal, 0, goal.length);
    }

    @Override
    public byte[] randomState(RandomGenerator random) {
        return moves.reachable().random(random);
    }

    @Override
    public Notation notation() {
        return notation;
    }

    @Override
    public List<Encoding> encodings() {
        Encoding pieces = new OneHotBytes("pieces", size.pieces, PLACES);
        return size.hasCentres() ? List.of(pieces, new StickerEncoding(), Relations.INSTANCE) : List.of(pieces);
    }

    @Override
    public Optional<Symmetries> symmetries() {
        Symmetries built = symmetries;
        if (built == null) {
            built = new CubeSymmetries(size, moves);
            symmetries = built;
        }
        return Optional.of(built);
    }

    @Override
    public String baselineName() {
        return size.hasCentres()
                ? "Korf's pattern databases: the corners, and two sets of six edges"
                : "a table of all states";
    }

    @Override
    public LowerBound lowerBound(Tables tables) {
        PiecePattern corners = new PiecePattern(CORNERS, 0, CORNERS.count);
        int half = EDGES.count / 2;
        List<PiecePattern> patterns = size.hasCentres()
                ? List.of(corners, new PiecePattern(EDGES, 0, half), new PiecePattern(EDGES, half, half))
                : List.of(corners);
        String movesName = name()
                + variant().values().stream()
                        .map(value -> "-" + value.replace(",", ""))
                        .collect(Collectors.joining());
        byte[][] distances = patterns.stream()
                .map(pattern -> pattern.table(this, movesName, tables))
                .toArray(byte[][]::new);
        return (states, at) -> {
            int greatest = 0;
            for (int i = 0; i < distances.length; i++) {
                greatest = Math.max(greatest, distances[i][patterns.get(i).index(states, at)]);
            }
            return (float) greatest;
        };
    }
}

package org.unscramble.env.cube;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle.LowerBound;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.PiecePattern;
import org.unscramble.env.baselines.Tables;
import org.unscramble.env.history.Remembering;
import org.unscramble.env.history.StickerHistory;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.env.twisty.CubeFeatures;
import org.unscramble.env.twisty.CubeShape;

/** The definition of a cube that turns its faces, with what has been published for it: inputs, and Korf's baseline. */
final class SmallCube extends PermutationPuzzle.Reversible implements Baseline {
    private final PuzzleSpec given;
    private final CubeShape shape;
    private final FaceTurns turns;

    SmallCube(PuzzleSpec given, CubeShape shape, FaceTurns turns, Function<PermutationPuzzle, Notation> notation) {
        super(new PuzzleSpec(given.name(), turns.variant), new Definition(shape.solved, turns.moves), notation);
        this.given = given;
        this.shape = shape;
        this.turns = turns;
    }

    @Override
    public Puzzle with(String parameter, String value) {
        return new CubeFactory()
                .create(name(), given.and(Map.of(parameter, value)).options());
    }

    @Override
    public int lengthOfAMove() {
        return turns.lengthOfAMove;
    }

    @Override
    protected Map<String, Supplier<Encoding>> encodingMakers() {
        Map<String, Supplier<Encoding>> makers = CubeFeatures.ofFaces(shape, packing);
        makers.putAll(super.encodingMakers());
        return makers;
    }

    @Override
    protected List<int[]> mirrorsAndRotations() {
        return shape.symmetries;
    }

    @Override
    public Puzzle seenThrough(String encoding) {
        if (!encoding.equals(StickerHistory.NAME)) {
            return this;
        } else if (shape.slotsWith(2).isEmpty()) {
            throw new InvalidInputException(
                    "the " + encoding + " encoding and its convolutional network are for cube3");
        }
        return new Remembering(this, new StickerHistory(encoding(CubeFeatures.STICKERS), stateBytes(), shape));
    }

    @Override
    public String baselineName() {
        return shape.slotsWith(2).isEmpty()
                ? "a table of all states"
                : "Korf's pattern databases: the corners, and two sets of six edges";
    }

    @Override
    public LowerBound lowerBound(Tables tables) {
        String movesName = name()
                + variant().values().stream()
                        .map(value -> "-" + value.replace(",", ""))
                        .collect(Collectors.joining());
        return PiecePattern.greatestOfKorfs(
                shape, List.copyOf(turns.moves.values()), encoding("pieces"), movesName, tables);
    }
}

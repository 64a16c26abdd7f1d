package org.unscramble.env.cube;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;
import org.unscramble.env.Rules;
import org.unscramble.env.permutation.Motions;
import org.unscramble.env.twisty.CubeShape;

/** Takes a scramble back by turns of faces, for the cube as it is held at the end. */
final class ScrambleReversal {
    private final CubeShape shape;
    private final int[] anchors;
    private final List<int[]> turns;
    private final Motions ofTurns;
    private final List<int[]> moves;
    private final Motions ofMoves;

    ScrambleReversal(CubeShape shape, FaceTurns faceTurns) {
        this.shape = shape;
        this.anchors = Stickers.anchors(shape);
        this.turns = faceTurns.allTurns();
        this.ofTurns = new Motions(turns);
        this.moves = List.copyOf(faceTurns.moves.values());
        this.ofMoves = new Motions(moves);
    }

    /** Empty if it takes a turn that the moves do not have. */
    Optional<int[]> of(List<int[]> steps) {
        IntStream.Builder taken = IntStream.builder();
        // From the end to each earlier moment: as the cube was held then, and held so that the anchors never move.
        int[] back = Permutations.identity(shape.solved.size());
        int[] held = back;
        for (int step = steps.size() - 1; step >= 0; step--) {
            back = Permutations.compose(back, Permutations.invert(steps.get(step)));
            int[] earlier = anchored(back);
            spelt(Permutations.compose(Permutations.invert(held), earlier), turns, ofTurns)
                    .forEach(taken);
            held = earlier;
        }
        int[] found = IntStream.of(ofTurns.simplify(taken.build().toArray()))
                .flatMap(turn -> spelt(turns.get(turn), moves, ofMoves))
                .toArray();
        return IntStream.of(found).allMatch(move -> move != Rules.NO_MOVE) ? Optional.of(found) : Optional.empty();
    }

    /** None, one or two of these that make the motion, as two opposite faces make a slice. Otherwise {@link Rules#NO_MOVE}. */
    private static IntStream spelt(int[] motion, List<int[]> among, Motions known) {
        if (Arrays.equals(motion, Permutations.identity(motion.length))) {
            return IntStream.empty();
        }
        for (int first = 0; first < among.size() && known.numberOf(motion) == Rules.NO_MOVE; first++) {
            int second = known.numberOf(Permutations.compose(Permutations.invert(among.get(first)), motion));
            if (second != Rules.NO_MOVE) {
                return IntStream.of(first, second);
            }
        }
        return IntStream.of(known.numberOf(motion));
    }

    private int[] anchored(int[] motion) {
        return shape.rotations.stream()
                .filter(rotation -> IntStream.of(anchors).allMatch(anchor -> rotation[motion[anchor]] == anchor))
                .map(rotation -> Permutations.compose(motion, rotation))
                .findFirst()
                .orElseThrow();
    }
}

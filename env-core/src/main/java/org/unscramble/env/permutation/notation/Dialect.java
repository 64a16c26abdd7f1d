package org.unscramble.env.permutation.notation;

import java.util.List;
import java.util.Optional;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.goals.PartialGoal;

/** How the people who use one kind of permutation puzzle write its labels and its moves. */
public interface Dialect {
    /** One label for each position, which may be {@link PartialGoal#ANY}. */
    List<String> read(String text);

    String write(List<String> labels);

    /** As {@link #write}, whatever the options for reading are. */
    default String writePlainly(List<String> labels) {
        return write(labels);
    }

    ScrambleParser.Sequence readScramble(String text);

    /** Such as "position 3 holds 'a'". */
    String describe(int[] positions, List<String> labels);

    /** Refuses a state that no moves at all could make, since it has a piece too often. */
    default void checkPieces(List<String> labels) {}

    /** The solved puzzle's labels, as this dialect would read them. */
    default List<String> relabelled(List<String> solved) {
        return solved;
    }

    /** The rotations of the whole puzzle, the identity first, where its labels do not show how it is held. */
    default List<int[]> grips() {
        return List.of();
    }

    /** For reading states that are to reach this goal. */
    default Dialect towards(String goal) {
        return this;
    }

    /** The labels after a scramble, as the puzzle is then held. */
    default List<String> asHeld(List<String> labels) {
        return labels;
    }

    default String writeMoves(List<String> names) {
        return String.join(" ", names);
    }

    default Picture draw(String text) {
        return new Picture(List.of(List.of(new Picture.Cell(write(read(text)), Picture.Colour.PLAIN))));
    }

    default Optional<Notation.OwnFiles> ownFiles() {
        return Optional.empty();
    }
}

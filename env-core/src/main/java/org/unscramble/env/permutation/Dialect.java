package org.unscramble.env.permutation;

import java.util.List;
import java.util.Map;
import org.unscramble.env.PartialGoal;
import org.unscramble.env.Picture;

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

    /** Whether labels that single pieces show to be out of reach are a mistake, and not just a state without a solution. */
    default boolean refusesMisfits() {
        return true;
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

    /** The states of a file in the dialect's own format, by their names. Empty for any other text. */
    default Map<String, String> statesIn(String file) {
        return Map.of();
    }
}

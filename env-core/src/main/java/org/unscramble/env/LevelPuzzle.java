package org.unscramble.env;

import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.views.Strides;

/** A puzzle whose states carry their own board, and which people collect in packs of levels, drawn row by row. */
public interface LevelPuzzle extends Puzzle {
    /** Never more than the moves that a state needs, and infinite only if it has no solution. Not thread-safe. */
    interface LowerBound {
        float of(byte[] states, int at);
    }

    /** A level that no state of this puzzle can hold, with rules of its own. {@code reason} says why. */
    record Outsize(Rules rules, byte[] start, LowerBound bound, String reason) {}

    /** A well-formed level of any size, for a classical search that is faster than one over single moves. */
    @ApiStatus.Internal
    default Optional<Strides> strides(String level) {
        return Optional.empty();
    }

    /** Empty if {@link Notation#parseState} takes the level. Refuses a wrong level as that does. */
    @Override
    Optional<Outsize> outsize(String level);

    /** Scrambles on the boards of these states, which lie one after another, in place of generated boards. */
    @Override
    LevelPuzzle withLevels(byte[] states);

    /** Whether a line of a pack is part of a level, rather than a title or a comment. */
    boolean isRow(String line);

    /** A state as the lines of a pack. */
    String formatRows(byte[] state);
}

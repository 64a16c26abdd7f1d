package org.unscramble.search;

import java.util.function.Predicate;
import org.jetbrains.annotations.ApiStatus;

/**
 * So many places may differ from the goal at the end.
 *
 * @param solves whether moves meet the case's own goal, which a puzzle's states may only come near to telling
 */
@ApiStatus.Internal
public record Wildcards(int count, Predicate<int[]> solves) {
    public static final Wildcards NONE = new Wildcards(0, moves -> false);
}

package org.unscramble.search;

import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;

/** Words what may help after a failure. Each front end has its own, since only it knows what its users can change. */
@ApiStatus.Internal
public interface Advice extends Serializable {
    enum Remedy {
        MORE_NODES,
        MORE_TIME,
        MORE_MEMORY,
        SMALLER_SEARCH,
        WIDER_BEAM,
        LOWER_WEIGHT,
        SEARCH_WITHOUT_POLICY,
        ANOTHER_GOAL,
        A_MODEL
    }

    /** A command such as "raise the timeout"; empty if this front end does not offer the remedy. */
    String on(Remedy remedy);

    /** The cause, and then the remedies that are offered. */
    default String after(String cause, Stream<Remedy> remedies) {
        String advice = remedies.map(this::on).filter(words -> !words.isEmpty()).collect(Collectors.joining(", or "));
        return advice.isEmpty() ? cause : cause + "; " + advice;
    }
}

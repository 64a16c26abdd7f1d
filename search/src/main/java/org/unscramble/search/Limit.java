package org.unscramble.search;

import org.jetbrains.annotations.ApiStatus;

/** What ended a search that gave up. */
@ApiStatus.Internal
public enum Limit {
    NODES("out of nodes", Advice.Remedy.MORE_NODES),
    TIME("out of time", Advice.Remedy.MORE_TIME),
    MEMORY("out of memory", Advice.Remedy.MORE_MEMORY),
    /** A beam had no new state to go on with. */
    WIDTH("the beam died out", Advice.Remedy.WIDER_BEAM);

    public final String cause;
    public final Advice.Remedy remedy;

    Limit(String cause, Advice.Remedy remedy) {
        this.cause = cause;
        this.remedy = remedy;
    }
}

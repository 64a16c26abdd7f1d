package org.unscramble.search;

import org.jetbrains.annotations.ApiStatus;

/** What ended a search that gave up. */
@ApiStatus.Internal
public enum Limit {
    NODES("out of nodes", Advice.Remedy.MORE_NODES),
    TIME("out of time", Advice.Remedy.MORE_TIME),
    MEMORY("out of memory", Advice.Remedy.MORE_MEMORY),
    DEVICE_MEMORY("out of memory on the OpenCL device", Advice.Remedy.SMALLER_SEARCH),
    /** An edge's number must fit an int. */
    EDGES("one depth of the beam has over 2e9 edges", Advice.Remedy.SMALLER_SEARCH),
    /** A beam had no new state to go on with. */
    WIDTH("the beam died out", Advice.Remedy.WIDER_BEAM);

    public final String cause;
    public final Advice.Remedy remedy;

    Limit(String cause, Advice.Remedy remedy) {
        this.cause = cause;
        this.remedy = remedy;
    }

    /** Whether a smaller pass would have fitted. */
    public boolean isOfRoom() {
        return this == MEMORY || this == DEVICE_MEMORY || this == EDGES;
    }
}

package org.unscramble.env;

import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.features.InputTracker;

/** Shows a state to a network as a binary vector, given by the indices of its ones. */
public interface Encoding {
    /** Stored in model files: the meaning of a released name never changes. */
    String name();

    /** The length of the binary vector. */
    int inputs();

    /** How many inputs are 1, the same in every state. */
    int active();

    /** Writes the {@link #active()} indices of a state's ones. They are distinct, unless it {@link #counts()}. */
    void encode(byte[] states, int at, int[] features, int featuresAt);

    /** For so many states that lie one after another from {@code at} on. It is fastest for a few dozen. */
    @ApiStatus.Internal
    default void encodeAll(byte[] states, int at, int stateBytes, int count, int[] features) {
        for (int state = 0; state < count; state++) {
            encode(states, at + state * stateBytes, features, state * active());
        }
    }

    /**
     * Where each byte of a state sets inputs by itself: those inputs, by the byte's place and its unsigned value. Their
     * number may vary. A search then evaluates states without encoding them. Empty for any other encoding.
     */
    @ApiStatus.Internal
    default int[][][] inputsOfBytes() {
        return new int[0][][];
    }

    /** Whether {@link #encode} may write an index more than once. That input is then the number of times. */
    @ApiStatus.Internal
    default boolean counts() {
        return false;
    }

    /** Whether its first inputs are those of the encoding with this name, so that a network can grow from that one. */
    @ApiStatus.Internal
    default boolean startsWith(String encoding) {
        return encoding.equals(name());
    }

    /** A new one, where states have so many active inputs that a search is quicker to follow their changes. */
    @ApiStatus.Internal
    default Optional<InputTracker> tracker() {
        return Optional.empty();
    }

    /** Whether it also shows the states that came before, which only a played game or a search has. */
    @ApiStatus.Internal
    default boolean seesHistory() {
        return false;
    }

    /** For a convolutional network: for each site, its neighbour at each offset, or -1. Empty for a dense network. */
    @ApiStatus.Internal
    default int[][] neighbourhoods() {
        return new int[0][];
    }
}

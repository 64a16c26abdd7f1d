package org.unscramble.learning.training;

import java.io.Serializable;
import org.unscramble.network.Targets;

/**
 * Some examples, in random order: the active inputs of each in turn, and their targets. A method
 * with a loss of its own gives each example a role in that loss instead.
 */
public record ExampleBlock(int[] features, Targets targets, byte[] roles) implements Serializable {
    public ExampleBlock(int[] features, Targets targets) {
        this(features, targets, new byte[0]);
    }

    public int size() {
        return Math.max(targets.values().length, roles.length);
    }
}

package org.unscramble.learning.methods;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unscramble.learning.training.Method;

/** The methods by name. One entry here gives a new method its section of keys, and its place in every command. */
public final class Methods {
    public static final SortedMap<String, Class<? extends Method>> ALL =
            Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
                    "davi", Davi.class,
                    "policy", EfficientCube.class,
                    "adi", Adi.class,
                    "selfplay", SelfPlay.class,
                    "lipschitz", Lipschitz.class,
                    "relay", Relay.class,
                    "depth2", DepthTwo.class,
                    "oracle", Oracle.class)));

    private Methods() {}
}

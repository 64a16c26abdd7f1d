package org.unscramble.learning.methods;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.training.Method;

/** The methods by name. */
public final class Methods {
    private static final Map<String, Function<Settings, Method>> ALL = new TreeMap<>(Map.of(
            Davi.NAME, Davi::from,
            EfficientCube.NAME, EfficientCube::from,
            Lipschitz.NAME, Lipschitz::from,
            Adi.NAME, Adi::from,
            SelfPlay.NAME, SelfPlay::from,
            DepthTwo.NAME, DepthTwo::from,
            Oracle.NAME, Oracle::from));

    private Methods() {}

    public static Method from(Settings settings) {
        return Objects.requireNonNull(ALL.get(settings.choice("train.method", ALL.keySet())))
                .apply(settings);
    }
}

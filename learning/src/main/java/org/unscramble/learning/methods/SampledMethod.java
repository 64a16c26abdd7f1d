package org.unscramble.learning.methods;

import org.unscramble.learning.config.Settings;
import org.unscramble.learning.training.Method;

/** A method whose name and common settings are those of its {@link Sampling}. */
interface SampledMethod extends Method {
    Sampling sampling();

    @Override
    default String name() {
        return sampling().section();
    }

    @Override
    default int maxScramble() {
        return sampling().maxScramble();
    }

    @Override
    default Settings recorded(Settings settings) {
        return sampling().recorded(settings);
    }
}

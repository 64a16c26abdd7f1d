package org.unscramble.network.training;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unscramble.network.Bypass;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.floats.PackedLayout;

/** Moments for each parameter, packed like them. */
final class OwnMoments extends Moments {
    private final PackedLayout layout;

    /** Zero for the parameters that stay as they are, if there are any. */
    private final float @Nullable [] free;

    OwnMoments(PackedLayout layout, Optional<Bypass> bypass) {
        super(Rows.ORIGIN + layout.length);
        this.layout = layout;
        this.free = bypass.map(Bypass::free).map(layout::pack).orElse(null);
    }

    void findChanges(float rate, float[] gradient, int at, int length) {
        if (free != null) {
            layout.kernels.maskInactive(gradient, at, free, at, length);
        }
        layout.kernels.adam(rate, gradient, mean, variance, at, length);
    }

    @Override
    void pack(float[] plain, float[] moment) {
        layout.pack(plain, moment);
    }

    @Override
    float[] unpack(float[] moment) {
        return layout.unpack(moment);
    }
}

package org.unscramble.network.cpu;

import java.util.Optional;

/** Chooses the kernels, once for this JVM. */
public final class Processor {
    private static final boolean HAS_MODULE =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    public static final Kernels KERNELS =
            HAS_MODULE ? VectorKernels.ifFast().orElseGet(ScalarKernels::new) : new ScalarKernels();

    private Processor() {}

    /** The kernels in use, such as "512-bit vector kernels". */
    public static String description() {
        return KERNELS.description();
    }

    /** Keeps one core's multipliers busy for some milliseconds, and returns the multiply-adds that it did. */
    public static long spin() {
        float[] scratch = new float[KERNELS.strip()];
        long done = 0;
        for (int call = 0; call < 1000; call++) {
            done += KERNELS.spin(2000, scratch);
        }
        return done;
    }

    /** Why the slow kernels are in use, if they are. */
    public static Optional<String> fallbackWarning() {
        if (!(KERNELS instanceof ScalarKernels)) {
            return Optional.empty();
        }
        return Optional.of("using the slower scalar kernels, because "
                + (HAS_MODULE
                        ? "this processor has neither AVX2 nor NEON"
                        : "this JVM runs without the vector module (--add-modules=jdk.incubator.vector)"));
    }
}

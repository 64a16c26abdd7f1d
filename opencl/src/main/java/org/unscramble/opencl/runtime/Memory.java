package org.unscramble.opencl.runtime;

import java.lang.ref.Cleaner;
import java.nio.IntBuffer;
import java.util.Locale;
import org.lwjgl.BufferUtils;
import org.lwjgl.opencl.CL10;

/** A buffer on a device. It is freed when it is closed, or else once nothing refers to it. */
public final class Memory implements AutoCloseable {
    /** So that a kernel may read a whole vector at the last element. */
    static final int PADDING = 64;

    private static final Cleaner CLEANER = Cleaner.create();

    final long handle;
    final long bytes;
    private final Cleaner.Cleanable cleanable;

    Memory(Context context, long bytes) {
        IntBuffer error = BufferUtils.createIntBuffer(1);
        long made = CL10.clCreateBuffer(context.handle, CL10.CL_MEM_READ_WRITE, bytes + PADDING, error);
        context.check(error.get(0), String.format(Locale.ROOT, "allocate %,d bytes", bytes));
        this.handle = made;
        this.bytes = bytes;
        this.cleanable = CLEANER.register(this, () -> CL10.clReleaseMemObject(made));
    }

    /** Its floats from {@code at} on, as rows of this length. */
    public Matrix rows(int at, int length) {
        return new Matrix(this, at, length, 1);
    }

    /** Commands that are queued keep it until they are done. */
    @Override
    public void close() {
        cleanable.clean();
    }
}

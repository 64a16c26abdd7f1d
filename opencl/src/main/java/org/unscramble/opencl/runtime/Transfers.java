package org.unscramble.opencl.runtime;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lwjgl.opencl.CL10;

/** Copies arrays of primitive types to a device and back, through a buffer off the heap. Each copy waits for all earlier commands. */
final class Transfers {
    private static final int STAGED_BYTES = 4 << 20;

    private final Context context;
    private final long queue;
    private final ByteBuffer staged = ByteBuffer.allocateDirect(STAGED_BYTES).order(ByteOrder.nativeOrder());

    Transfers(Context context, long queue) {
        this.context = context;
        this.queue = queue;
    }

    static long bytesOf(Object array) {
        return (long) Array.getLength(array) * widthOf(array);
    }

    /** So many elements from the start of the array, to the buffer's element {@code at} and on. */
    void write(Object array, int count, Memory to, long at) {
        int width = widthOf(array);
        for (int done = 0, some; (some = Math.min(count - done, STAGED_BYTES / width)) > 0; done += some) {
            staged.clear().limit(some * width);
            if (array instanceof int[] ints) {
                staged.asIntBuffer().put(ints, done, some);
            } else if (array instanceof float[] floats) {
                staged.asFloatBuffer().put(floats, done, some);
            } else if (array instanceof short[] shorts) {
                staged.asShortBuffer().put(shorts, done, some);
            } else if (array instanceof char[] chars) {
                staged.asCharBuffer().put(chars, done, some);
            } else {
                staged.put(0, (byte[]) array, done, some);
            }
            context.check(
                    CL10.clEnqueueWriteBuffer(queue, to.handle, true, (at + done) * width, staged, null, null),
                    "take data");
        }
        context.meter.bytesSent.add((long) count * width);
    }

    /** So many elements from the buffer's element {@code at} on, to the array's element {@code first} and on. */
    void read(Memory from, long at, int count, Object array, int first) {
        int width = widthOf(array);
        for (int done = 0, some; (some = Math.min(count - done, STAGED_BYTES / width)) > 0; done += some) {
            staged.clear().limit(some * width);
            context.check(
                    CL10.clEnqueueReadBuffer(queue, from.handle, true, (at + done) * width, staged, null, null),
                    "return data");
            if (array instanceof int[] ints) {
                staged.asIntBuffer().get(ints, first + done, some);
            } else if (array instanceof float[] floats) {
                staged.asFloatBuffer().get(floats, first + done, some);
            } else {
                staged.get(0, (byte[]) array, first + done, some);
            }
        }
        context.meter.bytesReturned.add((long) count * width);
    }

    private static int widthOf(Object array) {
        return array instanceof byte[] ? 1 : array instanceof short[] || array instanceof char[] ? 2 : 4;
    }
}

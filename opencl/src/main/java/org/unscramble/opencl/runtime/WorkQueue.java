package org.unscramble.opencl.runtime;

import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.opencl.CL12;
import org.lwjgl.system.MemoryStack;

/** One thread's commands to a device, which run in their order. Those of different queues run side by side. */
public final class WorkQueue implements AutoCloseable {
    public final Context context;
    public final Workspace space;
    private final long handle;
    private final Transfers transfers;

    /** Its own, since a kernel holds its arguments. */
    private final Map<Kernel, Long> kernels = new EnumMap<>(Kernel.class);

    WorkQueue(Context context) {
        int[] error = new int[1];
        this.context = context;
        this.handle =
                CL10.clCreateCommandQueue(context.handle, context.hardware.id(), CL10.CL_QUEUE_PROFILING_ENABLE, error);
        context.check(error[0], "make a queue");
        this.space = new Workspace(context);
        this.transfers = new Transfers(context, handle);
    }

    /** With at least so many items. Enums and booleans become ints. */
    public void run(Kernel kernel, long items, Object... arguments) {
        runGroups(kernel, (items + Kernel.GROUP - 1) / Kernel.GROUP, arguments);
    }

    public void runGroups(Kernel kernel, long groups, Object... arguments) {
        if (groups == 0) {
            return;
        }
        long own = kernels.computeIfAbsent(kernel, this::create);
        int index = 0;
        for (Object argument : arguments) {
            index = set(own, index, argument);
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer event = context.meter.isTiming() ? stack.mallocPointer(1) : null;
            int code = CL10.clEnqueueNDRangeKernel(
                    handle,
                    own,
                    1,
                    null,
                    stack.pointers(groups * Kernel.GROUP),
                    stack.pointers(Kernel.GROUP),
                    null,
                    event);
            if (code != CL10.CL_SUCCESS) {
                context.check(code, "run the kernel " + kernel.label());
            }
            context.meter.launches.increment();
            if (event != null) {
                finish();
                context.meter.add(
                        kernel,
                        timeOf(event.get(0), CL10.CL_PROFILING_COMMAND_END)
                                - timeOf(event.get(0), CL10.CL_PROFILING_COMMAND_START));
                CL10.clReleaseEvent(event.get(0));
            }
        } finally {
            Reference.reachabilityFence(arguments);
        }
    }

    public void write(Object array, Memory to) {
        write(array, Array.getLength(array), to, 0);
    }

    /** The array's first elements, to the buffer's element {@code at} and on. */
    public void write(Object array, int count, Memory to, long at) {
        transfers.write(array, count, to, at);
    }

    /** As much as fills the array, from the buffer's element {@code at} on. */
    public <A> A read(Memory from, long at, A array) {
        transfers.read(from, at, Array.getLength(array), array, 0);
        return array;
    }

    /** The buffer's first elements, to the array's element {@code first} and on. */
    public void read(Memory from, int count, Object array, int first) {
        transfers.read(from, 0, count, array, first);
    }

    /** So many ints, from the one at {@code at} on. */
    public void fill(Memory memory, long at, long count, int value) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer pattern = stack.malloc(Integer.BYTES).putInt(0, value);
            context.check(
                    CL12.clEnqueueFillBuffer(
                            handle, memory.handle, pattern, at * Integer.BYTES, count * Integer.BYTES, null, null),
                    "fill a buffer");
        }
    }

    /** In bytes. */
    public void copy(Memory from, long fromAt, Memory to, long toAt, long bytes) {
        if (bytes > 0) {
            context.check(
                    CL10.clEnqueueCopyBuffer(handle, from.handle, to.handle, fromAt, toAt, bytes, null, null),
                    "copy a buffer");
        }
    }

    /** Waits for all commands. */
    public void finish() {
        context.check(CL10.clFinish(handle), "finish its work");
    }

    /** What it wrote is then there for any other queue. */
    @Override
    public void close() {
        finish();
        space.trim();
        context.giveBack(this);
    }

    private long create(Kernel kernel) {
        int[] error = new int[1];
        long made = CL10.clCreateKernel(context.program, kernel.label(), error);
        context.check(error[0], "make the kernel " + kernel.label());
        return made;
    }

    /** Returns the next argument's index. */
    private int set(long kernel, int index, Object argument) {
        if (argument instanceof Matrix matrix) {
            set(kernel, index, matrix.memory());
            set(kernel, index + 1, matrix.at());
            set(kernel, index + 2, matrix.down());
            return set(kernel, index + 3, matrix.across());
        } else if (argument instanceof List<?> several) {
            int next = index;
            for (Object one : several) {
                next = set(kernel, next, one);
            }
            return next;
        } else if (argument instanceof Enum<?> constant) {
            return set(kernel, index, Kernel.numberOf(constant));
        } else if (argument instanceof Boolean flag) {
            return set(kernel, index, flag ? 1 : 0);
        }
        int code = argument instanceof Memory memory
                ? CL10.clSetKernelArg1p(kernel, index, memory.handle)
                : argument instanceof Float number
                        ? CL10.clSetKernelArg1f(kernel, index, number)
                        : argument instanceof Long number
                                ? CL10.clSetKernelArg1l(kernel, index, number)
                                : CL10.clSetKernelArg1i(kernel, index, (Integer) argument);
        context.check(code, "take a kernel's argument");
        return index + 1;
    }

    private static long timeOf(long event, int moment) {
        long[] nanos = new long[1];
        CL10.clGetEventProfilingInfo(event, moment, nanos, null);
        return nanos[0];
    }
}

package org.unscramble.opencl.runtime;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.unscramble.search.devices.DeviceException;

/** One device with its built program, for as long as the JVM runs. Threads share it, each through a {@link WorkQueue} that it borrows. */
public final class Context {
    private static final int LONGEST_LOG = 2000;

    public final Meter meter = new Meter();
    final Hardware hardware;
    final long handle;
    final long program;
    private final String name;
    private final Deque<WorkQueue> idle = new ConcurrentLinkedDeque<>();
    private final Map<Object, Object> uploads = new WeakHashMap<>();

    /** {@code name} is for messages. */
    public Context(Hardware hardware, String name, String source) {
        this.hardware = hardware;
        this.name = name;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer error = stack.mallocInt(1);
            PointerBuffer properties = stack.pointers(CL10.CL_CONTEXT_PLATFORM, hardware.platform(), 0);
            this.handle = CL10.clCreateContext(properties, hardware.id(), null, MemoryUtil.NULL, error);
            check(error.get(0), "start");
            ByteBuffer text = MemoryUtil.memUTF8(source);
            this.program = CL10.clCreateProgramWithSource(handle, stack.pointers(text), null, error);
            MemoryUtil.memFree(text);
            check(error.get(0), "read the kernels");
        }
        if (CL10.clBuildProgram(program, hardware.id(), "-cl-std=CL1.2 -w", null, MemoryUtil.NULL) != CL10.CL_SUCCESS) {
            throw failure("could not build the kernels: " + buildLog());
        }
    }

    /** Closing it gives it back. */
    public WorkQueue borrow() {
        return Objects.requireNonNullElseGet(idle.pollFirst(), () -> new WorkQueue(this));
    }

    void giveBack(WorkQueue queue) {
        idle.addFirst(queue);
    }

    /** What {@code upload} makes, once for as long as the key is in use. It must not refer to the key. */
    public synchronized <T> T uploaded(Object key, Class<T> type, Supplier<T> upload) {
        if (!uploads.containsKey(key)) {
            uploads.put(key, upload.get());
        }
        return type.cast(Objects.requireNonNull(uploads.get(key)));
    }

    /** A copy of an array of a primitive type. */
    public Memory upload(Object array) {
        Memory memory = allocate(Transfers.bytesOf(array));
        try (WorkQueue queue = borrow()) {
            queue.write(array, memory);
        }
        return memory;
    }

    public Memory allocate(long bytes) {
        return new Memory(this, bytes);
    }

    public DeviceException failure(String what) {
        return new DeviceException("the device " + name + " " + what);
    }

    /** {@code action} follows "could not". */
    void check(int code, String action) {
        if (code != CL10.CL_SUCCESS) {
            throw failure("could not " + action + ": "
                    + switch (code) {
                        case CL10.CL_MEM_OBJECT_ALLOCATION_FAILURE, CL10.CL_INVALID_BUFFER_SIZE -> "its memory is full";
                        case CL10.CL_OUT_OF_HOST_MEMORY -> "this machine's memory is full";
                        case CL10.CL_OUT_OF_RESOURCES -> "its memory is full, or it was lost";
                        default -> "it was lost, or its driver failed";
                    }
                    + " (OpenCL error " + code + ")");
        }
    }

    private String buildLog() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer size = stack.callocPointer(1);
            CL10.clGetProgramBuildInfo(program, hardware.id(), CL10.CL_PROGRAM_BUILD_LOG, (ByteBuffer) null, size);
            ByteBuffer log = ByteBuffer.allocateDirect((int) size.get(0) + 1);
            CL10.clGetProgramBuildInfo(program, hardware.id(), CL10.CL_PROGRAM_BUILD_LOG, log, null);
            return MemoryUtil.memUTF8(log, Math.min(LONGEST_LOG, log.capacity()))
                    .trim();
        }
    }
}

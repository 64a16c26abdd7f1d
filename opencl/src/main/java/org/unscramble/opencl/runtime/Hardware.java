package org.unscramble.opencl.runtime;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL;
import org.lwjgl.opencl.CL10;
import org.lwjgl.opencl.CL11;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/**
 * A device as its driver describes it.
 *
 * @param bytes of its memory
 * @param largestBuffer in bytes
 */
public record Hardware(
        long platform, long id, String model, String driver, boolean isAGpu, long bytes, long largestBuffer) {
    private static final int MOST = 64;
    private static final int LONGEST_TEXT = 1024;

    /** GPUs first, and of those the ones with memory of their own. Empty without a driver. */
    public static List<Hardware> all() {
        // LWJGL would print advice on a missing library, which is no fault on a machine without a GPU.
        if (!Configuration.DEBUG.get(false)) {
            Configuration.DEBUG_STREAM.set(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            if (Platform.get() == Platform.LINUX) {
                prepareLinux(stack);
            }
            CL.getFunctionProvider();
            PointerBuffer platforms = stack.callocPointer(MOST);
            IntBuffer count = stack.callocInt(1);
            CL10.clGetPlatformIDs(platforms, count);
            return IntStream.range(0, Math.min(MOST, count.get(0)))
                    .boxed()
                    .flatMap(index -> ofPlatform(platforms.get(index)).stream())
                    .sorted(Comparator.comparing((Hardware one) -> !one.isAGpu)
                            .thenComparing(Hardware::sharesTheHostsMemory))
                    .toList();
        } catch (LinkageError noDriver) {
            return List.of();
        }
    }

    private static void prepareLinux(MemoryStack stack) {
        // The name without a version comes only with the headers.
        Configuration.OPENCL_LIBRARY_NAME.set(Configuration.OPENCL_LIBRARY_NAME.get("libOpenCL.so.1"));
        // PoCL would otherwise swallow the signal by which the JVM finds a division by 0.
        long setenv = APIUtil.apiCreateLibrary("libc.so.6").getFunctionAddress("setenv");
        JNI.invokePPI(
                MemoryUtil.memAddress(stack.ASCII("POCL_SIGFPE_HANDLER")),
                MemoryUtil.memAddress(stack.ASCII("0")),
                0,
                setenv);
    }

    private static List<Hardware> ofPlatform(long platform) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer ids = stack.callocPointer(MOST);
            IntBuffer count = stack.callocInt(1);
            CL10.clGetDeviceIDs(platform, CL10.CL_DEVICE_TYPE_ALL, ids, count);
            return IntStream.range(0, Math.min(MOST, count.get(0)))
                    .mapToLong(ids::get)
                    .mapToObj(id -> new Hardware(
                            platform,
                            id,
                            text(id, CL10.CL_DEVICE_NAME),
                            text(id, CL10.CL_DEVICE_VERSION),
                            (number(id, CL10.CL_DEVICE_TYPE) & CL10.CL_DEVICE_TYPE_GPU) != 0,
                            number(id, CL10.CL_DEVICE_GLOBAL_MEM_SIZE),
                            number(id, CL10.CL_DEVICE_MAX_MEM_ALLOC_SIZE)))
                    .toList();
        }
    }

    private boolean sharesTheHostsMemory() {
        return number(id, CL11.CL_DEVICE_HOST_UNIFIED_MEMORY) != 0;
    }

    private static long number(long id, int key) {
        long[] value = new long[1];
        CL10.clGetDeviceInfo(id, key, value, null);
        return value[0];
    }

    private static String text(long id, int key) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer text = stack.calloc(LONGEST_TEXT);
            CL10.clGetDeviceInfo(id, key, text, null);
            return MemoryUtil.memUTF8(MemoryUtil.memAddress(text)).strip();
        }
    }
}

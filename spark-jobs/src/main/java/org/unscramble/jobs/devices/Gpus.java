package org.unscramble.jobs.devices;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.nativeblas.NativeOpsHolder;
import org.unscramble.env.InvalidInputException;
import org.unscramble.search.devices.Device;
import org.unscramble.search.devices.DeviceChoice;

/** What this JVM and this task have of GPUs. */
public final class Gpus {
    private static final String RESOURCE = "gpu";
    private static final boolean CUDA_BUILD =
            Gpus.class.getResource("/org/nd4j/linalg/jcublas/JCublasBackend.class") != null;

    private static final String ADVICE =
            "check that the machine has CUDA 11's libraries, and a card of compute capability 8.9 or less;"
                    + " or use OpenCL or the processor, with a build without CUDA or with --device opencl or cpu";

    private Gpus() {}

    /** ND4J's CUDA back end throws as its classes load if it finds no card, and at its first kernel if the card is too new. */
    public static void startNd4j() {
        if (CUDA_BUILD) {
            advising(() -> Nd4j.zeros(1).addi(1).getFloat(0));
        }
    }

    static void advising(Runnable start) {
        try {
            start.run();
        } catch (LinkageError | RuntimeException e) {
            Throwable root = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .reduce(e, (outer, inner) -> inner);
            throw new InvalidInputException("ND4J cannot use the GPU on " + place() + " (" + root + "); " + ADVICE, e);
        }
    }

    /** Whether the jars were built with the cuda profile. */
    public static boolean areBuiltIn() {
        return CUDA_BUILD;
    }

    /** Linux's device file, or the one under WSL. */
    public static boolean areOnThisMachine() {
        return new File("/dev/nvidiactl").exists() || new File("/dev/dxg").exists();
    }

    /** On a cluster, a GPU that Spark did not give to this task is another's. */
    static boolean areForThisTask() {
        return CUDA_BUILD && areOnThisMachine() && (assigned().isPresent() || isOnTheDriver());
    }

    /** The OpenCL device that Spark gave this task. On a cluster, auto takes no other, since that is another task's. */
    public static Optional<Device> ofThisTask(DeviceChoice choice) {
        if (!choice.seeksADevice()
                || (choice.kind() == DeviceChoice.Kind.AUTO && assigned().isEmpty() && !isOnTheDriver())) {
            return Optional.empty();
        }
        return choice.find(assignedNumber().orElse(0), System.err::println);
    }

    /** For a job whose tasks run in this JVM, finds their device first, so that the user hears of it. */
    public static void announce(DeviceChoice choice, JavaSparkContext spark, Consumer<String> notes) {
        if (spark.isLocal() && !(choice.kind() == DeviceChoice.Kind.AUTO && areForThisTask())) {
            choice.find(notes);
        }
    }

    static boolean isOnTheDriver() {
        return place().equals("executor driver");
    }

    /** Confines ND4J on this thread to the task's GPU and threads; it would use all. Returns where the task runs. */
    public static String bindTask(int threads) {
        String place = bindDevice();
        Optional.ofNullable(TaskContext.get()).ifPresent(task -> useThreads(Math.max(threads, task.cpus())));
        return place;
    }

    /** The same for the GPU alone. */
    static String bindDevice() {
        if (TaskContext.get() == null) {
            return place();
        }
        Optional<Integer> device = assignedNumber();
        device.ifPresent(number -> advising(() -> Nd4j.getAffinityManager().unsafeSetDevice(number)));
        startNd4j();
        boolean cpu = Nd4j.getEnvironment().isCPU();
        if (CUDA_BUILD && cpu && device.isPresent()) {
            throw new InvalidInputException(
                    "Spark gave a task on " + place() + " a GPU, but ND4J fell back to the CPU; " + ADVICE);
        }
        return place()
                + device.map(number -> " with GPU " + number + (cpu ? " (unused: ND4J is on the CPU)" : ""))
                        .orElse("");
    }

    public static String place() {
        return "executor " + (SparkEnv.get() == null ? "driver" : SparkEnv.get().executorId());
    }

    public static void useThreads(int threads) {
        startNd4j();
        if (Nd4j.getEnvironment().isCPU()) {
            Nd4j.getEnvironment().setMaxThreads(threads);
            Nd4j.getEnvironment().setMaxMasterThreads(threads);
            NativeOpsHolder.getInstance().getDeviceNativeOps().setOmpNumThreads(threads);
            Nd4j.factory().blas().setMaxThreads(threads);
        }
    }

    /** Spark names a GPU as the machine does, but NVIDIA's driver counts only the visible ones. */
    static int deviceNumber(String address, @Nullable String visible) {
        int position = visible == null ? -1 : List.of(visible.split(",", -1)).indexOf(address);
        if (position < 0 && (visible != null || !address.matches("\\d{1,4}"))) {
            throw new InvalidInputException("Spark gave a task the GPU " + quote(address)
                    + ", which CUDA does not know; make the discovery script and CUDA_VISIBLE_DEVICES agree");
        }
        return position < 0 ? Integer.parseInt(address) : position;
    }

    private static Optional<Integer> assignedNumber() {
        return assigned().map(address -> deviceNumber(address, System.getenv("CUDA_VISIBLE_DEVICES")));
    }

    private static Optional<String> assigned() {
        return Optional.ofNullable(TaskContext.get())
                .map(task -> task.resourcesJMap().get(RESOURCE))
                .flatMap(gpus -> Stream.of(gpus.addresses()).findFirst());
    }
}

package org.unscramble.app;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.Sparks;
import org.unscramble.search.Status;
import org.unscramble.search.devices.DeviceException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a message and an exit code. Only a fault of ours prints a stack trace. */
record Failures(Console console) {
    private static final int FAULT = 1;
    private static final int INTERRUPTED = 130;
    private static final int MAX_CAUSES = 20;

    int of(Throwable failure) {
        if (failure instanceof Console.ReaderGoneException) {
            return 0;
        }
        if (failure instanceof Driver.StoppedException || isShuttingDown()) {
            console.error("interrupted; the same command goes on from what was saved");
            return INTERRUPTED;
        }
        // A task's failure arrives wrapped in Spark's.
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        Optional<Throwable> mistake =
                causes.stream().filter(InvalidInputException.class::isInstance).findFirst();
        if (mistake.isPresent()) {
            console.error(String.valueOf(mistake.get().getMessage()));
            return Status.INVALID.exitCode();
        }
        Optional<Throwable> ofDevice =
                causes.stream().filter(DeviceException.class::isInstance).findFirst();
        if (ofDevice.isPresent()) {
            console.error(
                    ofDevice.get().getMessage() + "; what was saved is kept, and --device cpu goes on without it");
            return Status.GAVE_UP.exitCode();
        }
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            console.error(
                    "out of memory; raise UNSCRAMBLE_HEAP (spark.executor.memory on a cluster), or use a smaller network or batch");
            return Status.GAVE_UP.exitCode();
        }
        Optional<String> loss = Sparks.lossOfCluster(causes.get(causes.size() - 1));
        if (loss.isPresent()) {
            console.error(
                    "the cluster ended the job (" + loss.get() + "); the same command goes on from what was saved");
            return Status.GAVE_UP.exitCode();
        }
        console.fault(failure);
        return FAULT;
    }

    int ofUsage(ParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        List<String> unmatched = mistake instanceof UnmatchedArgumentException extra
                ? extra.getUnmatched()
                : mistake.getCommandLine().getUnmatchedArguments();
        String first = unmatched.isEmpty() ? "" : unmatched.get(0);
        if (first.startsWith("-")) {
            List<String> options =
                    command.options().stream().map(OptionSpec::longestName).toList();
            return of(InvalidInputException.unknown("option", first.replaceFirst("=.*", ""), options));
        }
        if (!first.isEmpty() && !command.subcommands().isEmpty()) {
            return of(InvalidInputException.unknown(
                    "command", first, command.subcommands().keySet()));
        }
        return of(new InvalidInputException(mistake.getMessage() + "; see " + command.qualifiedName() + " --help"));
    }

    /** On Ctrl-C, Spark's shutdown hook fails the running job, which is no fault. */
    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }
}

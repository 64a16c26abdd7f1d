package org.unscramble.learning.storage;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.unscramble.env.InvalidInputException;

/**
 * Keeps a second job out of a folder, on any file system. A job writes a claim of its own and then looks for others, so
 * of two jobs at least one sees the other. A claim is rewritten every few seconds. One is void at once if its process
 * was on this machine and is gone, and otherwise when it has stood still for a while, so no two clocks are compared.
 */
public final class FolderLock implements AutoCloseable {
    static final String PREFIX = ".lock-";
    private static final Duration BEAT = Duration.ofSeconds(2);
    private static final int SILENT_BEATS = 15;
    private static final int TRIES = 4;

    private final Location folder;
    private final Location claim;
    private final Duration beat;
    private final Owner owner;
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "folder-lock");
        thread.setDaemon(true);
        return thread;
    });
    private long beats;
    private boolean held;

    /** {@code machine} tells apart all places with process numbers of their own, containers included. */
    record Owner(String machine, long process, String started) {
        static Owner current() {
            String runtime = ManagementFactory.getRuntimeMXBean().getName();
            return new Owner(
                    runtime.substring(runtime.indexOf('@') + 1) + namespace(),
                    ProcessHandle.current().pid(),
                    startOf(ProcessHandle.current()));
        }

        static Optional<Owner> parse(String claim) {
            List<String> lines = claim.lines().toList();
            return lines.size() >= 3 && lines.get(1).matches("\\d{1,18}")
                    ? Optional.of(new Owner(lines.get(0), Long.parseLong(lines.get(1)), lines.get(2)))
                    : Optional.empty();
        }

        /** Empty unless the process is on {@code here}'s machine and can be inspected. */
        Optional<Boolean> isAlive(Owner here) {
            if (!machine.equals(here.machine)) {
                return Optional.empty();
            }
            Optional<ProcessHandle> handle = ProcessHandle.of(process);
            return handle.isEmpty()
                    ? Optional.of(false)
                    : handle.filter(found -> found.info().command().isPresent()
                                    && startOf(found).equals(started))
                            .map(found -> true);
        }

        private static String startOf(ProcessHandle process) {
            return process.info().startInstant().map(Instant::toString).orElse("unknown");
        }

        private static String namespace() {
            try {
                return " "
                        + Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
                                .strip() + " " + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
            } catch (IOException e) {
                return "";
            }
        }
    }

    private FolderLock(Location folder, Duration beat, Owner owner) {
        this.folder = folder;
        this.claim = folder.resolve(PREFIX + UUID.randomUUID());
        this.beat = beat;
        this.owner = owner;
    }

    public static FolderLock acquire(Location folder, Consumer<String> notes) {
        return acquire(folder, notes, BEAT, Owner.current());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It ends with the executor.
    static FolderLock acquire(Location folder, Consumer<String> notes, Duration beat, Owner owner) {
        folder.createFolder();
        FolderLock lock = new FolderLock(folder, beat, owner);
        lock.heart.scheduleWithFixedDelay(lock::renew, beat.toMillis(), beat.toMillis(), TimeUnit.MILLISECONDS);
        try {
            lock.contend(notes);
            return lock;
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** A user's file may start with the prefix too. */
    static boolean isClaim(String name) {
        return name.matches(Pattern.quote(PREFIX) + Location.RANDOM_ID);
    }

    /** Fails if this job stood still for so long that another took its place. */
    public synchronized void check() {
        if (!claim.exists()) {
            throw new InvalidInputException(
                    "another job has taken over " + folder + ", or its lock was deleted; this one stops");
        }
    }

    @Override
    public void close() {
        heart.shutdown();
        try {
            withdraw();
        } catch (InvalidInputException e) {
            // A claim that stays is void when this process ends, and must not hide why the job did.
        }
    }

    /** Two jobs that start together see each other, and so both step back for a random while. */
    private void contend(Consumer<String> notes) {
        for (int attempt = 1; ; attempt++) {
            stake();
            Optional<String> rival = folder.list().stream()
                    .filter(file -> isClaim(file.name()) && !file.name().equals(claim.name()))
                    .flatMap(file -> liveContent(file, notes).stream())
                    .findFirst();
            if (rival.isEmpty()) {
                return;
            }
            withdraw();
            if (attempt == TRIES) {
                String who = Owner.parse(rival.get())
                        .map(other -> " (process " + other.process() + " on "
                                + other.machine().split(" ", 2)[0] + ")")
                        .orElse("");
                throw new InvalidInputException(
                        folder + " is in use by another job" + who + "; wait for it, or choose another --out");
            }
            pause(beat.dividedBy(ThreadLocalRandom.current().nextInt(4, 40)));
        }
    }

    /** Deletes a claim that is void. */
    private Optional<String> liveContent(Location other, Consumer<String> notes) {
        Optional<String> first = content(other);
        Optional<Boolean> alive = first.flatMap(Owner::parse).flatMap(rival -> rival.isAlive(owner));
        for (int waited = 0; first.isPresent() && alive.isEmpty() && waited < SILENT_BEATS; waited++) {
            if (waited == 2) {
                notes.accept("Waiting up to " + beat.multipliedBy(SILENT_BEATS).toSeconds()
                        + " s to see whether the last job in " + folder + " is still running");
            }
            pause(beat);
            Optional<String> now = content(other);
            if (!now.equals(first)) {
                return now;
            }
        }
        if (alive.orElse(false)) {
            return first;
        }
        if (first.isPresent()) {
            other.delete();
            other.deleteUnfinished();
        }
        return Optional.empty();
    }

    /** Empty if the claim has just been withdrawn. */
    private static Optional<String> content(Location claim) {
        try {
            return Optional.of(claim.readText());
        } catch (InvalidInputException e) {
            return claim.exists() ? Optional.of(claim.readText()) : Optional.empty();
        }
    }

    private synchronized void stake() {
        held = true;
        claim.writeText(String.join(
                        "\n", owner.machine(), Long.toString(owner.process()), owner.started(), Long.toString(beats++))
                + "\n");
    }

    private synchronized void withdraw() {
        held = false;
        claim.delete();
    }

    private synchronized void renew() {
        try {
            if (held && claim.exists()) {
                stake();
            }
        } catch (InvalidInputException e) {
            // The job's own next write will report a full or absent file system.
        }
    }

    private static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for a lock", e);
        }
    }
}

package org.unscramble.learning.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.storage.TestSet;

/**
 * A test set that has been read through once, which finds a bad file before any work is spent.
 *
 * @param batchChecksums of each batch, to notice a file that has changed before any of the new cases is solved
 * @param idsAreNumbers whether ids are positions, whatever the file says
 */
public record Survey(TestSet tests, long cases, long checksum, List<String> batchChecksums, boolean idsAreNumbers) {
    /** The driver holds this many cases at a time, which are one Spark job. A resumed evaluation relies on it. */
    public static final int BATCH = 100_000;

    public static Survey of(TestSet tests) {
        if (tests.file().isStream()) {
            throw new InvalidInputException(
                    tests.file() + " is a pipe, but the test set is read twice; save it as a file");
        }
        return of(tests, false);
    }

    /** Evaluations of format 1 may have numbered the cases of a file whose ids are in a column called name. */
    public Survey numbered() {
        return of(tests, true);
    }

    /** As a folder records it. */
    public String identity() {
        return cases + " states with checksum " + Long.toHexString(checksum);
    }

    /** Reads the file again, and hands over only batches that are as they were. */
    public void forEachBatch(Consumer<List<TestCase>> action) {
        Iterator<String> expected = batchChecksums.iterator();
        readBatches(tests, idsAreNumbers, batch -> {
            if (!expected.hasNext() || !expected.next().equals(checksumOf(batch))) {
                throw changed();
            }
            action.accept(batch);
        });
        if (expected.hasNext()) {
            throw changed();
        }
    }

    private InvalidInputException changed() {
        return new InvalidInputException(
                tests.file() + " changed while it was being evaluated; put it back to go on, or choose another --out");
    }

    private static Survey of(TestSet tests, boolean idsAreNumbers) {
        CRC32C whole = new CRC32C();
        List<String> batches = new ArrayList<>();
        long cases = readBatches(tests, idsAreNumbers, batch -> {
            batch.forEach(test -> whole.update(bytes(test)));
            batches.add(checksumOf(batch));
        });
        return new Survey(tests.silent(), cases, whole.getValue(), batches, idsAreNumbers);
    }

    private static long readBatches(TestSet tests, boolean idsAreNumbers, Consumer<List<TestCase>> action) {
        List<TestCase> batch = new ArrayList<>();
        AtomicLong position = new AtomicLong();
        long cases = tests.forEach(test -> {
            long number = position.getAndIncrement();
            batch.add(idsAreNumbers ? test.withId(Long.toString(number)) : test);
            if (batch.size() == BATCH) {
                action.accept(batch);
                batch.clear();
            }
        });
        if (!batch.isEmpty()) {
            action.accept(batch);
        }
        return cases;
    }

    private static String checksumOf(List<TestCase> batch) {
        CRC32C checksum = new CRC32C();
        for (TestCase test : batch) {
            checksum.update(test.kind().name().getBytes(UTF_8));
            checksum.update(bytes(test));
        }
        return batch.size() + " " + checksum.getValue();
    }

    /** Without the best known length, which may be brought up to date between two starts. */
    private static byte[] bytes(TestCase test) {
        String own = test.hasItsOwnEnd() ? test.goal() + '\0' + test.wildcards() + '\0' : "";
        return (test.id() + '\0' + test.text() + '\0' + test.optimal() + '\0' + own).getBytes(UTF_8);
    }
}

package org.unscramble.learning.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestSetReader;
import org.unscramble.env.input.layouts.LayoutChoice;
import org.unscramble.env.input.tables.Reading;

/** The cases of one file, as text or Parquet, read one at a time. */
public final class Part implements Iterator<TestCase>, AutoCloseable {
    /** The service through which another module reads Parquet. */
    public interface Parquet {
        Rows open(Location file, Reading reading) throws IOException;
    }

    public interface Rows extends TestSetReader, Closeable {}

    private final Location file;
    private final String name;
    private final TestSetReader reader;
    private final Closeable source;
    private Optional<TestCase> ahead = Optional.empty();

    private Part(Location file, String name, TestSetReader reader, Closeable source) {
        this.name = name;
        this.file = file;
        this.reader = reader;
        this.source = source;
    }

    /** {@code name} is its {@link Parts#nameWithin}. A case without an id gets its position, counted from {@code firstId}. */
    public static Part open(
            Location file, String name, Puzzle puzzle, Optional<String> column, long firstId, Consumer<String> notes) {
        Reading reading = new Reading(
                puzzle,
                column,
                Parts.columnsIn(name),
                firstId,
                warning -> notes.accept("warning: " + file + ": " + warning));
        return file.reading(() -> {
            if (isParquet(file)) {
                Rows rows = ServiceLoader.load(Parquet.class, Part.class.getClassLoader())
                        .findFirst()
                        .orElseThrow()
                        .open(file, reading);
                return new Part(file, name, rows, rows);
            }
            InputStream in = file.open(0);
            try {
                return new Part(file, name, LayoutChoice.open(in, reading), in);
            } catch (IOException | RuntimeException e) {
                in.close();
                throw e;
            }
        });
    }

    public static boolean isParquet(Location file) {
        return !file.isStream()
                && file.read(in -> new String(in.readNBytes(5), ISO_8859_1)).matches("PAR1[\\x00-\\x08\\x0e-\\x1f]");
    }

    public String layout() {
        return reader.layout();
    }

    @Override
    public boolean hasNext() {
        ahead = ahead.or(() -> file.reading(() -> Optional.ofNullable(reader.next())));
        return ahead.isPresent();
    }

    @Override
    public TestCase next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        TestCase next = ahead.orElseThrow();
        ahead = Optional.empty();
        return next.inFile(name);
    }

    @Override
    public void close() {
        file.reading(() -> {
            source.close();
            return file;
        });
    }
}

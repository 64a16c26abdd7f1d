package org.unscramble.learning.storage;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;

/**
 * The first {@code limit} cases of a file, or of its {@link Parts}.
 *
 * @param column that of the cases, by its name or number, if the user has said
 * @param notes is told what the files were understood to be, and which of their lines were skipped
 */
public record TestSet(
        Location file, Puzzle puzzle, long limit, Optional<String> column, Consumer<String> notes, Reader reader) {
    public interface Reader {
        /** Hands over the cases in order, and returns their number. */
        long read(TestSet tests, Consumer<TestCase> action);
    }

    /** One that this process reads. */
    public TestSet(Location file, Puzzle puzzle, long limit, Consumer<String> notes) {
        this(file, puzzle, limit, Optional.empty(), notes, TestSet::readHere);
    }

    public TestSet inColumn(Optional<String> chosen) {
        return new TestSet(file, puzzle, limit, chosen, notes, reader);
    }

    public TestSet readBy(Reader other) {
        return new TestSet(file, puzzle, limit, column, notes, other);
    }

    /** For reading it a second time. */
    public TestSet silent() {
        return new TestSet(file, puzzle, limit, column, note -> {}, reader);
    }

    /** Streams the cases, and returns their number. A test set without any is an error. */
    public long forEach(Consumer<TestCase> action) {
        long count = reader.read(this, action);
        if (count == 0) {
            throw new InvalidInputException("cannot read " + file + ": it holds no states");
        }
        return count;
    }

    /** Says how the first part is read, and how each that differs from the one before it. Returns the layout. */
    public String noteLayout(Location part, String layout, String before) {
        if (!layout.equals(before)) {
            notes.accept("Reading " + (before.isEmpty() ? file : part) + " as " + layout);
        }
        return layout;
    }

    private long readHere(Consumer<TestCase> action) {
        long count = 0;
        String layout = "";
        for (Iterator<Location> parts = Parts.of(file).iterator(); count < limit && parts.hasNext(); ) {
            Location next = parts.next();
            try (Part part = Part.open(next, Parts.nameWithin(file, next), puzzle, column, count, notes)) {
                layout = part.hasNext() ? noteLayout(next, part.layout(), layout) : layout;
                for (; count < limit && part.hasNext(); count++) {
                    action.accept(part.next());
                }
            }
        }
        return count;
    }
}

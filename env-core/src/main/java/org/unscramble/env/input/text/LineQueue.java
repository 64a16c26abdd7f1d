package org.unscramble.env.input.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file's lines that are not blank, with a view of the next few. Blank lines show as gaps in the numbers. */
public final class LineQueue {
    /** The lines from which a file's layout is decided, and the most that a reader looks ahead. */
    public static final int SAMPLE = 400;

    /** A test set's longer lines are cut to this length. */
    public static final int LONGEST = 4 << 20;

    private interface Source {
        /** Null at the end. */
        @Nullable
        Line next() throws IOException;
    }

    private final Source source;
    private final List<Line> ahead = new ArrayList<>();

    private LineQueue(Source source) {
        this.source = source;
    }

    public static LineQueue open(InputStream in, int longestLine) throws IOException {
        BufferedReader reader = TextFiles.open(in, longestLine);
        AtomicLong number = new AtomicLong();
        return new LineQueue(() -> {
            String text = reader.readLine();
            return text == null ? null : new Line(number.incrementAndGet(), TextFiles.visible(text));
        });
    }

    /** For a trial reading of a sample. */
    public static LineQueue of(List<Line> sample) {
        Iterator<Line> lines = sample.iterator();
        return new LineQueue(() -> lines.hasNext() ? lines.next() : null);
    }

    /** The next {@code count} lines, or as many as are left. The list is valid until the next call. */
    public List<Line> peek(int count) throws IOException {
        for (Line line; ahead.size() < count && (line = source.next()) != null; ) {
            if (!line.text().isBlank()) {
                ahead.add(line);
            }
        }
        return ahead.subList(0, Math.min(count, ahead.size()));
    }

    /** Null at the end. */
    @Nullable
    public Line peek() throws IOException {
        return ahead.isEmpty() && peek(1).isEmpty() ? null : ahead.get(0);
    }

    public void drop(int count) {
        ahead.subList(0, count).clear();
    }

    /** Drops the lines up to this one, and it too. */
    public void dropThrough(long number) throws IOException {
        for (Line line; (line = peek()) != null && line.number() <= number; ) {
            drop(1);
        }
    }

    /** The lines that are left as text, each after this change, with the blank lines between them. */
    public Reader rest(UnaryOperator<String> change) {
        return new Reader() {
            private Reader current = Reader.nullReader();
            private long previous;

            @Override
            public int read(char[] buffer, int at, int most) throws IOException {
                int count = current.read(buffer, at, most);
                for (Line line; count < 0 && (line = peek()) != null; drop(1)) {
                    int blanks = previous == 0 ? 0 : Math.toIntExact(line.number() - previous - 1);
                    current = new StringReader("\n".repeat(blanks) + change.apply(line.text()) + "\n");
                    previous = line.number();
                    count = current.read(buffer, at, most);
                }
                return count;
            }

            @Override
            public void close() {
                // The stream belongs to the caller.
            }
        };
    }

    public static String joined(List<Line> lines) {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }
}

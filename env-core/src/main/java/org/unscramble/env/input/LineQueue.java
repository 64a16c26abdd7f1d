package org.unscramble.env.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.input.TextLines.Line;

/** A file's lines that are not blank, with a view of the next few. Blank lines show as gaps in the numbers. */
final class LineQueue {
    /** The lines from which a file's layout is decided, and the most that a reader looks ahead. */
    static final int SAMPLE = 400;

    interface Source {
        /** Null at the end. */
        @Nullable
        Line next() throws IOException;
    }

    private final Source source;
    private final List<Line> ahead = new ArrayList<>();

    LineQueue(Source source) {
        this.source = source;
    }

    /** For a trial reading of a sample. */
    static LineQueue of(List<Line> sample) {
        Iterator<Line> lines = sample.iterator();
        return new LineQueue(() -> lines.hasNext() ? lines.next() : null);
    }

    /** The next {@code count} lines, or as many as are left. The list is valid until the next call. */
    List<Line> peek(int count) throws IOException {
        for (Line line; ahead.size() < count && (line = source.next()) != null; ) {
            if (!line.text().isBlank()) {
                ahead.add(line);
            }
        }
        return ahead.subList(0, Math.min(count, ahead.size()));
    }

    /** Null at the end. */
    @Nullable
    Line peek() throws IOException {
        return ahead.isEmpty() && peek(1).isEmpty() ? null : ahead.get(0);
    }

    void drop(int count) {
        ahead.subList(0, count).clear();
    }

    /** The lines that are left, as text in which each keeps its number. Whatever stands before the first is left out. */
    Reader rest() {
        return new Reader() {
            private Reader current = Reader.nullReader();
            private long previous;

            @Override
            public int read(char[] buffer, int at, int most) throws IOException {
                int count = current.read(buffer, at, most);
                for (Line line; count < 0 && (line = peek()) != null; drop(1)) {
                    if (line.tooLong()) {
                        throw new IOException("line " + line.number() + " is too long; break it into several");
                    }
                    int breaks = previous == 0 ? 0 : (int) Math.min(line.number() - previous, TextLines.MAX_LINE);
                    current = new StringReader(
                            breaks == 0 ? line.text().stripLeading() : "\n".repeat(breaks) + line.text());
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

    static String joined(List<Line> lines) {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }
}

package org.unscramble.env.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.input.TextLines.Line;

/** A file's lines that are not blank, with a view of the next few. Blank lines show as gaps in the numbers. */
final class LineQueue {
    /** How far down a header may be, and how many lines a quoted cell or a board may span. */
    static final int LOOKAHEAD = 64;

    private final TextLines lines;
    private final List<Line> ahead = new ArrayList<>();

    LineQueue(TextLines lines) {
        this.lines = lines;
    }

    /** The next {@code count} lines, or as many as are left. The list is valid until the next call. */
    List<Line> peek(int count) throws IOException {
        for (Line line; ahead.size() < count && (line = lines.next()) != null; ) {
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

    static String joined(List<Line> lines) {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }
}

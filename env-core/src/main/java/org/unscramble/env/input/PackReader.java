package org.unscramble.env.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Notation;
import org.unscramble.env.input.TextLines.Line;

/** Reads a pack of levels: runs of rows, with titles and comments between them. */
final class PackReader implements TestSetReader {
    private static final Pattern TITLE = Pattern.compile("(?i)\\s*;?\\s*title\\s*:(.*)");
    private static final Pattern OTHER_KEY = Pattern.compile("\\s*;?\\s*[\\p{L} -]{1,30}:.*");
    private static final Pattern COMMENT_START = Pattern.compile("(?i)\\s*comment\\s*:\\s*");
    private static final Pattern COMMENT_END = Pattern.compile("(?i)\\s*comment[-_ ]?end\\s*:?\\s*");
    /** A rule between levels, or a comment's frame. */
    private static final Pattern ORNAMENT = Pattern.compile("[-#_\\s]*");

    private final LineQueue lines;
    private final LevelPuzzle puzzle;
    private long count;
    private long lastLine;
    /** Whether titles stand above their levels, as the first one shows. */
    private boolean titlesAbove;

    PackReader(LineQueue lines, LevelPuzzle puzzle) {
        this.lines = lines;
        this.puzzle = puzzle;
    }

    @Override
    public @Nullable TestCase next() throws IOException {
        String title = "";
        for (Line first; (first = lines.peek()) != null; ) {
            if (!puzzle.isRow(first.text()) && !first.tooLong()) {
                title = titleAfter(title, first);
                titlesAbove |= count == 0 && TITLE.matcher(first.text()).matches() && isAboveARow(first);
                continue;
            }
            String rows = takeRows();
            if (rows.length() > Notation.MAX_TEXT) {
                return new TestCase(
                        id(title),
                        first.number(),
                        TestCase.Kind.UNREADABLE,
                        "the level is too long; the limit is 64 KiB",
                        null);
            }
            if (!ORNAMENT.matcher(rows).matches()) {
                return new TestCase(id(titleBelow().orElse(title)), first.number(), TestCase.Kind.STATE, rows, null);
            }
        }
        return null;
    }

    /** Takes a line of text. A level's title is the first line of the last paragraph above it, or a Title: line. */
    private String titleAfter(String title, Line line) throws IOException {
        boolean opensParagraph = line.number() > lastLine + 1;
        take(line);
        Matcher named = TITLE.matcher(line.text());
        if (named.matches()) {

            return named.group(1).strip();
        }
        if (COMMENT_START.matcher(line.text()).matches()) {
            skipComment();
        }
        String text = line.text().strip().replaceFirst("^;+", "").strip();
        boolean isTitle = (opensParagraph || title.isEmpty())
                && !text.isEmpty()
                && !OTHER_KEY.matcher(text).matches();
        return isTitle ? text : title;
    }

    private boolean isAboveARow(Line line) throws IOException {
        List<Line> ahead = lines.peek(LineQueue.LOOKAHEAD);
        for (int i = 0; i < ahead.size() && ahead.get(i).number() == line.number() + 1 + i; i++) {
            if (puzzle.isRow(ahead.get(i).text())) {
                return true;
            }
        }
        return false;
    }

    /** In .sok files, a Title: line is among the keys that follow a level at once. */
    private Optional<String> titleBelow() throws IOException {
        for (Line line;
                !titlesAbove
                        && (line = lines.peek()) != null
                        && line.number() == lastLine + 1
                        && OTHER_KEY.matcher(line.text()).matches(); ) {
            String title = titleAfter("", line);
            if (TITLE.matcher(line.text()).matches()) {
                return Optional.of(title).filter(text -> !text.isEmpty());
            }
        }
        return Optional.empty();
    }

    /** A comment of several lines may hold diagrams. One that never ends is taken as a single line. */
    private void skipComment() throws IOException {
        List<Line> ahead = lines.peek(LineQueue.LOOKAHEAD);
        for (int i = 0;
                i < ahead.size() && !COMMENT_START.matcher(ahead.get(i).text()).matches();
                i++) {
            if (COMMENT_END.matcher(ahead.get(i).text()).matches()) {
                lastLine = ahead.get(i).number();
                lines.drop(i + 1);
                return;
            }
        }
    }

    /** Keeps little more than the limit. A line that holds several rows, and does not end between two, ends its level. */
    private String takeRows() throws IOException {
        StringBuilder rows = new StringBuilder();
        for (Line line; (line = lines.peek()) != null; ) {
            if (!rows.isEmpty() && (line.number() > lastLine + 1 || !puzzle.isRow(line.text()))) {
                break;
            }
            take(line);
            if (rows.length() <= Notation.MAX_TEXT) {
                rows.append(rows.isEmpty() ? "" : "\n").append(line.text());
            }
            if (line.text().contains("|") && !line.text().stripTrailing().endsWith("|")) {
                break;
            }
        }
        return rows.toString();
    }

    private void take(Line line) {
        lastLine = line.number();
        lines.drop(1);
    }

    private String id(String title) {
        long position = count++;
        return title.isEmpty() ? Long.toString(position) : title;
    }
}

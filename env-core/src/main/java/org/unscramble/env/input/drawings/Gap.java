package org.unscramble.env.input.drawings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;
import org.unscramble.env.input.text.Warnings;

/** The text between two drawings, and the titles that it offers to the one above it and the one below it. */
final class Gap {
    private static final Pattern TITLE = Pattern.compile("(?i)title\\s*:(.*)");
    private static final Pattern OTHER_KEY = Pattern.compile("[\\p{L} -]{1,30}:.*|::.*");
    private static final Pattern COMMENT_START = Pattern.compile("(?i)\\s*comment\\s*:\\s*");
    private static final Pattern COMMENT_END = Pattern.compile("(?i)\\s*comment[-_ ]?end\\s*:?\\s*");
    private static final Pattern WORD_OR_NUMBER = Pattern.compile("[\\p{L}\\p{N}]");

    /** A .sok file keeps solutions below their levels: a heading, and then lines of moves. */
    private static final Pattern SOLUTION =
            Pattern.compile("(?i)(best |shortest )?(solution|snapshot|save ?game)s?\\b.*");

    private static final Pattern MOVES = Pattern.compile("[lurdLURD0-9()\\[\\]*]+");
    private static final Pattern MANY_MOVES = Pattern.compile("[lurdLURD]{8,}");

    /** A paragraph's first title, or its "Title:" line. */
    record Title(String text, boolean isKey, boolean touchesPrevious, boolean touchesNext) {}

    /** One for each paragraph that has any, without those between the first and the last. */
    private final List<Title> titles = new ArrayList<>();

    private final Drawings drawings;
    private long lastLine;
    private boolean touchesPrevious;
    private boolean inSolution;
    private boolean paragraphHasTitle;

    /** Takes the lines up to the next drawing. {@code previousLine} is the last of the drawing above, or -1. */
    Gap(LineQueue lines, Drawings drawings, long previousLine, Warnings warnings) throws IOException {
        this.drawings = drawings;
        this.lastLine = previousLine;
        this.touchesPrevious = previousLine >= 0;
        for (Line line; (line = lines.peek()) != null && drawings.lengthAt(lines.peek(LineQueue.SAMPLE)) == 0; ) {
            List<Line> ahead = lines.peek(LineQueue.SAMPLE);
            int length = COMMENT_START.matcher(line.text()).matches() ? commentLength(ahead) : 1;
            ahead.stream()
                    .limit(length)
                    .filter(drawings::resemblesARow)
                    .forEach(row -> warnings.skip(row, "as a comment"));
            take(line);
            lastLine = ahead.get(length - 1).number();
            lines.drop(length);
        }
        Line next = lines.peek();
        if (paragraphHasTitle && next != null && next.number() == lastLine + 1) {
            Title last = titles.remove(titles.size() - 1);
            titles.add(new Title(last.text(), last.isKey(), last.touchesPrevious(), true));
        }
    }

    /** The one that is nearest to the drawing above. */
    Optional<Title> first() {
        return titles.stream().findFirst();
    }

    /** The one that is nearest to the drawing below. */
    Optional<Title> last() {
        return titles.isEmpty() ? Optional.empty() : Optional.of(titles.get(titles.size() - 1));
    }

    private void take(Line line) {
        if (line.number() > lastLine + 1) {
            touchesPrevious = false;
            inSolution = false;
            paragraphHasTitle = false;
        }
        String text = drawings.title(line);
        boolean isBare = text.equals(line.text().strip());
        if (isBare
                && (SOLUTION.matcher(text).matches()
                        || (inSolution ? MOVES : MANY_MOVES).matcher(text).matches())) {
            inSolution = true;
            touchesPrevious = false;
            paragraphHasTitle = false;
            return;
        }
        Matcher key = TITLE.matcher(text);
        if (key.matches() && !key.group(1).isBlank()) {
            // Between two levels with no blank line, the first Title: is for the one above, and the last for the one
            // below.
            if (paragraphHasTitle && !titles.get(titles.size() - 1).isKey()) {
                titles.remove(titles.size() - 1);
            }
            add(key.group(1).strip(), true);
        } else if (!paragraphHasTitle
                && WORD_OR_NUMBER.matcher(text).find()
                && !OTHER_KEY.matcher(text).matches()
                && !drawings.resemblesARow(line)) {
            add(text, false);
        }
    }

    private void add(String text, boolean isKey) {
        if (titles.size() == 2) {
            titles.remove(1);
        }
        titles.add(new Title(text, isKey, touchesPrevious, false));
        paragraphHasTitle = true;
    }

    /** A comment of several lines may hold diagrams. One that never ends is taken as a single line. */
    private static int commentLength(List<Line> ahead) {
        for (int at = 1;
                at < ahead.size()
                        && !COMMENT_START.matcher(ahead.get(at).text()).matches();
                at++) {
            if (COMMENT_END.matcher(ahead.get(at).text()).matches()) {
                return at + 1;
            }
        }
        return 1;
    }
}

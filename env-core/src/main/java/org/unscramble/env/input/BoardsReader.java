package org.unscramble.env.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TextLines.Line;

/**
 * Reads states that are drawn on several lines, such as boards and unfolded cubes, with a blank line between two. They
 * are told apart by size alone, so that a slip in one gets its own message and not one for each line.
 */
final class BoardsReader implements TestSetReader {
    /** Letters round one of the vowels that name no face and no colour. */
    private static final Pattern WORD = Pattern.compile("\\p{L}[aei]|[aei]\\p{L}");

    private final LineQueue lines;
    private final long signsInAState;
    private long count;

    private BoardsReader(LineQueue lines, long signsInAState) {
        this.lines = lines;
        this.signsInAState = signsInAState;
    }

    /** Empty if the file has one state to a line. */
    static Optional<TestSetReader> ifFitting(LineQueue lines, Puzzle puzzle) throws IOException {
        List<Line> start = lines.peek(LineQueue.LOOKAHEAD);
        if (start.size() < 2
                || start.stream().anyMatch(line -> puzzle.notation().isState(line.text()))) {
            return Optional.empty();
        }
        long signs = signs(puzzle.notation()
                .formatState(puzzle.scrambler(true, new SplittableRandom(0)).scramble(0)));
        BoardsReader reader = new BoardsReader(lines, signs);
        boolean shortLines = 2
                        * start.stream()
                                .filter(line -> signs(line.text()) <= 2 * signs / 3)
                                .count()
                > start.size();
        return shortLines ? Optional.of(reader) : Optional.empty();
    }

    @Override
    public @Nullable TestCase next() throws IOException {
        Line first = lines.peek();
        if (first == null) {
            return null;
        }
        String id = Long.toString(count++);
        if (isTitle(first)) {
            id = first.text().replaceFirst("^(#|;|//)", "").strip();
            lines.drop(1);
        }
        List<Line> ahead = lines.peek(LineQueue.LOOKAHEAD);
        int length = paragraphEnd(ahead, 0);
        // A blank line inside a state, as between a cube's faces, does not end it.
        while (length < ahead.size() && misfit(ahead, paragraphEnd(ahead, length)) < misfit(ahead, length)) {
            length = paragraphEnd(ahead, length);
        }
        TestCase test =
                new TestCase(id, first.number(), TestCase.Kind.STATE, LineQueue.joined(ahead.subList(0, length)), null);
        lines.drop(length);
        return test;
    }

    private static int paragraphEnd(List<Line> lines, int start) {
        int end = start + 1;
        while (end < lines.size()
                && lines.get(end).number() == lines.get(end - 1).number() + 1) {
            end++;
        }
        return end;
    }

    private long misfit(List<Line> lines, int length) {
        return Math.abs(lines.stream()
                        .limit(length)
                        .mapToLong(line -> signs(line.text()))
                        .sum()
                - signsInAState);
    }

    private boolean isTitle(Line line) throws IOException {
        return WORD.matcher(line.text()).find() && lines.peek(2).size() == 2;
    }

    private static long signs(String text) {
        return text.matches("[-+=_|\\s]{7,}")
                ? 0
                : text.chars()
                        .filter(sign -> Character.isLetterOrDigit(sign) || "#._*".indexOf(sign) >= 0)
                        .count();
    }
}

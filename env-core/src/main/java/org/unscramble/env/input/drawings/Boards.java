package org.unscramble.env.input.drawings;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unscramble.env.input.Recogniser;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;

/**
 * Boards and unfolded cubes, with a blank line or a title between two. They are told apart by size, so that a slip in one
 * gets its own message and not one for each line.
 */
public final class Boards implements Drawings {
    /** What a line is, which each board in a long run of them would otherwise work out again for the lines ahead. */
    private record Judged(Line line, boolean isText, long signs) {}
    /** A line such as 4, 4x4 or "4 4" above a board, which gives its size or its number. */
    private static final Pattern SIZE = Pattern.compile("\\h*(?:[0-9]{1,2}|([2-9])\\h*[x\u00d7 ]\\h*\\1)\\h*");

    private final Recogniser recogniser;
    private final Judged[] judged = new Judged[2 * LineQueue.SAMPLE];

    public Boards(Recogniser recogniser) {
        this.recogniser = recogniser;
    }

    /** Whether more lines of the sample belong to well-formed boards than are states by themselves. */
    public boolean fit(List<Line> sample) {
        int inBoards = 0;
        int alone = 0;
        for (int at = 0, length; at < sample.size(); at += Math.max(1, length)) {
            length = lengthAt(sample.subList(at, sample.size()));
            if (length > 0 && isState(sample.subList(at, at + length))) {
                inBoards += length > 1 ? length : 0;
                alone += length > 1 ? 0 : 1;
            }
        }
        return inBoards > alone;
    }

    /** For a file in which nothing is well formed: whether most of its lines are too short to be states. */
    public boolean mayFit(List<Line> sample) {
        long shortLines = sample.stream()
                .filter(line -> signs(List.of(line)) <= 2 * recogniser.signsInAState() / 3)
                .count();
        return sample.size() > 1 && 2 * shortLines > sample.size();
    }

    @Override
    public int lengthAt(List<Line> ahead) {
        if (isText(ahead.get(0)) || isSize(ahead)) {
            return 0;
        }
        int length = end(ahead, 0);
        if (2 * signs(ahead.subList(0, length)) >= 3 * recogniser.signsInAState()) {
            return firstOfSeveral(ahead.subList(0, length), length == ahead.size() && length >= LineQueue.SAMPLE / 2);
        }
        // A blank line inside a state, as between a cube's faces, does not end it.
        while (length < ahead.size() && !isText(ahead.get(length))) {
            int further = end(ahead, length);
            if (misfit(ahead, further) >= misfit(ahead, length)
                    || isState(ahead.subList(0, length))
                    || isState(ahead.subList(length, further))) {
                break;
            }
            length = further;
        }
        return length;
    }

    @Override
    public boolean continues(Line line) {
        return false;
    }

    @Override
    public String text(List<Line> drawing) {
        return drawing.stream()
                .filter(line -> !recogniser.isComment(line.text()))
                .map(line -> recogniser.withoutComment(line.text()))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public String title(Line line) {
        return SIZE.matcher(line.text()).matches() ? "" : Recogniser.withoutMarker(line.text());
    }

    @Override
    public boolean resemblesARow(Line line) {
        String text = Recogniser.withoutMarker(line.text());
        return !recogniser.isProse(text) && Recogniser.signs(text) > 2 && !recogniser.isRule(line.text());
    }

    @Override
    public String layout() {
        return "states that are drawn on several lines";
    }

    /** Boards may follow one another with nothing between them, if the lines come out even. */
    private int firstOfSeveral(List<Line> paragraph, boolean goesOn) {
        int length = 1;
        for (long signs = signs(paragraph.subList(0, 1)); length < paragraph.size(); length++) {
            long more = signs + signs(paragraph.subList(length, length + 1));
            if (Math.abs(more - recogniser.signsInAState()) > Math.abs(signs - recogniser.signsInAState())) {
                break;
            }
            signs = more;
        }
        return (goesOn || paragraph.size() % length == 0) && isState(paragraph.subList(0, length))
                ? length
                : paragraph.size();
    }

    /** Of the rows that follow one another from {@code start}. A comment may stand between the rows of a board. */
    private int end(List<Line> lines, int start) {
        int end = start + 1;
        long signs = signs(lines.subList(start, end));
        for (int at = end; at < lines.size() && lines.get(at).follows(lines.get(at - 1)); at++) {
            if (!isText(lines.get(at))) {
                signs += judged(lines.get(at)).signs();
                end = at + 1;
            } else if (8 * signs > 7 * recogniser.signsInAState()) {
                break;
            }
        }
        return end;
    }

    private boolean isText(Line line) {
        return judged(line).isText();
    }

    private Judged judged(Line line) {
        int slot = (int) (line.number() % judged.length);
        if (judged[slot] == null || judged[slot].line().number() != line.number()) {
            boolean isComment = recogniser.isComment(line.text());
            String text = recogniser.withoutComment(line.text());
            judged[slot] = new Judged(
                    line,
                    isComment || (recogniser.isProse(text) && !hasASlip(line)),
                    isComment ? 0 : Recogniser.signs(text));
        }
        return judged[slot];
    }

    /** One wrong letter among numbers, as in "4 S 6", is a slip in a row and no title. */
    private static boolean hasASlip(Line line) {
        return line.text().chars().filter(Character::isLetter).count() == 1 && Recogniser.signs(line.text()) > 2;
    }

    private boolean isSize(List<Line> ahead) {
        Predicate<Line> isSize =
                line -> SIZE.matcher(recogniser.withoutComment(line.text())).matches();
        if (ahead.size() < 2 || !isSize.test(ahead.get(0))) {
            return false;
        }
        long digits = recogniser
                .withoutComment(ahead.get(0).text())
                .chars()
                .filter(Character::isDigit)
                .count();
        return signs(ahead.subList(1, 2)) > digits && !isSize.test(ahead.get(1));
    }

    private boolean isState(List<Line> lines) {
        return recogniser.isState(text(lines));
    }

    private long misfit(List<Line> lines, int length) {
        return Math.abs(signs(lines.subList(0, length)) - recogniser.signsInAState());
    }

    private long signs(List<Line> lines) {
        return lines.stream().mapToLong(line -> judged(line).signs()).sum();
    }
}

package org.unscramble.env.input.drawings;

import java.util.List;
import java.util.regex.Pattern;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Notation;
import org.unscramble.env.input.Recogniser;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;

/** The levels of an .xsb, .sok or .txt file. */
public record Pack(LevelPuzzle puzzle, Recogniser recogniser) implements Drawings {
    /** A rule between levels, or a comment's frame. */
    private static final Pattern ORNAMENT = Pattern.compile("[-#_*\\s]*");

    private static final Pattern PLAYER_OR_BOX = Pattern.compile("[@+$]");
    private static final String SIGNS = "#@+$*.";

    @Override
    public int lengthAt(List<Line> ahead) {
        if (ahead.get(0).text().length() > Notation.MAX_TEXT) {
            return 1;
        }
        int length = rowsFrom(ahead, 0);
        if (length == 0) {
            return inOtherSigns(ahead);
        }
        // A row with many slips does not cut its level in two.
        while (isSpoiltRow(ahead, length) && !recogniser.isState(text(ahead.subList(0, length)))) {
            int further = rowsFrom(ahead, length + 1);
            if (!PLAYER_OR_BOX.matcher(text(ahead.subList(0, further))).find()) {
                break;
            }
            length = further;
        }
        boolean isOrnament = length < LineQueue.SAMPLE
                && ahead.stream()
                        .limit(length)
                        .allMatch(row -> ORNAMENT.matcher(row.text()).matches());
        return isOrnament && length < 3 ? 0 : length;
    }

    @Override
    public boolean continues(Line line) {
        return puzzle.isRow(line.text());
    }

    @Override
    public String text(List<Line> drawing) {
        return LineQueue.joined(drawing);
    }

    @Override
    public String title(Line line) {
        return line.text().strip().replaceFirst("^;+", "").strip();
    }

    @Override
    public boolean resemblesARow(Line line) {
        String text = title(line).replace(" ", "");
        long signs = text.chars().filter(sign -> SIGNS.indexOf(sign) >= 0).count();
        return signs >= 2
                && 2 * signs >= text.length()
                && PLAYER_OR_BOX.matcher(text).find();
    }

    @Override
    public String layout() {
        return "a pack of levels";
    }

    /** The index after the last row. A line that holds several rows, and does not end between two, ends its level. */
    private int rowsFrom(List<Line> lines, int start) {
        int end = start;
        while (end < lines.size()
                && (end == 0 || lines.get(end).follows(lines.get(end - 1)))
                && puzzle.isRow(lines.get(end).text())) {
            String row = lines.get(end++).text();
            if (row.contains("|") && !row.stripTrailing().endsWith("|")) {
                break;
            }
        }
        return end;
    }

    private boolean isSpoiltRow(List<Line> lines, int at) {
        return at + 1 < lines.size()
                && lines.get(at + 1).number() == lines.get(at - 1).number() + 2
                && !lines.get(at - 1).text().contains("|")
                && lines.get(at).text().strip().startsWith("#")
                && puzzle.isRow(lines.get(at + 1).text());
    }

    /** A level whose walls are another sign, such as X. It becomes a case, so that its message can name that sign. */
    private int inOtherSigns(List<Line> ahead) {
        char wall = ahead.get(0).text().strip().charAt(0);
        int length = 0;
        while (length < ahead.size()
                && (length == 0 || ahead.get(length).follows(ahead.get(length - 1)))
                && isBetween(wall, ahead.get(length).text().strip())) {
            length++;
        }
        String text = text(ahead.subList(0, length));
        boolean isLevel = length >= 3
                && ";:#".indexOf(wall) < 0
                && text.chars().distinct().count() <= SIGNS.length() + 4
                && text.chars().anyMatch(sign -> sign != wall && !Character.isWhitespace(sign));
        return isLevel ? length : 0;
    }

    private static boolean isBetween(char wall, String row) {
        return row.length() >= 3 && row.charAt(0) == wall && row.charAt(row.length() - 1) == wall;
    }
}

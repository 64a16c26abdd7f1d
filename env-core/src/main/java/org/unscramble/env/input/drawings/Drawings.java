package org.unscramble.env.input.drawings;

import java.util.List;
import org.unscramble.env.input.text.Line;

/** Tells states that are drawn on several lines from the text between them. */
public interface Drawings {
    /** How many of these lines, from the first, are one drawing; 0 if the first is text. */
    int lengthAt(List<Line> ahead);

    /** Whether a line that follows a drawing without a gap is part of it. Asked where a drawing outgrows the lookahead. */
    boolean continues(Line line);

    /** The drawing as the notation reads it. */
    String text(List<Line> drawing);

    /** What a line of text would give as a title; empty if it is none. */
    String title(Line line);

    /** Whether a line of text has so many of the puzzle's signs that skipping it needs a warning. */
    boolean resemblesARow(Line line);

    /** Such as "a pack of levels". */
    String layout();
}

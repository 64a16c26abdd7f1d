package org.unscramble.env.input.drawings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Notation;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestSetReader;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;
import org.unscramble.env.input.text.Warnings;

/** Reads states that are drawn on several lines, and takes their titles as ids. */
public final class DrawingsReader implements TestSetReader {
    private final LineQueue lines;
    private final Drawings drawings;
    private final TitlePlace titles;
    private final Warnings warnings;
    private final long firstId;
    private @Nullable Gap before;
    private long count;

    public DrawingsReader(LineQueue lines, Drawings drawings, Warnings warnings, long firstId) throws IOException {
        this.firstId = firstId;
        this.lines = lines;
        this.drawings = drawings;
        this.warnings = warnings;
        List<Line> sample = List.copyOf(lines.peek(LineQueue.SAMPLE));
        this.titles = TitlePlace.of(gapsIn(LineQueue.of(sample)), sample.size() < LineQueue.SAMPLE);
    }

    @Override
    public String layout() {
        return drawings.layout() + titles.description;
    }

    @Override
    public @Nullable TestCase next() throws IOException {
        Gap above = before == null ? new Gap(lines, drawings, -1, warnings) : before;
        before = above;
        warnings.flush();
        if (lines.peek() == null) {
            return null;
        }
        List<Line> drawing = take(lines);
        before = new Gap(lines, drawings, drawing.get(drawing.size() - 1).number(), warnings);
        String id = titles.title(above, before).orElse(Long.toString(firstId + count));
        count++;
        String text = drawings.text(drawing);
        return text.length() > Notation.MAX_TEXT
                ? TestCase.unreadable(id, drawing.get(0).number(), "the drawing is too long; the limit is 64 KiB")
                : new TestCase(id, drawing.get(0).number(), TestCase.Kind.STATE, text, null);
    }

    private List<Gap> gapsIn(LineQueue sample) throws IOException {
        Warnings unheard = new Warnings(warning -> {});
        List<Gap> gaps = new ArrayList<>(List.of(new Gap(sample, drawings, -1, unheard)));
        while (sample.peek() != null) {
            List<Line> drawing = take(sample);
            gaps.add(new Gap(sample, drawings, drawing.get(drawing.size() - 1).number(), unheard));
        }
        return gaps;
    }

    /** Of a drawing that is too long, it keeps little more than the limit, and the last line. */
    private List<Line> take(LineQueue from) throws IOException {
        List<Line> ahead = from.peek(LineQueue.SAMPLE);
        List<Line> drawing = new ArrayList<>(ahead.subList(0, drawings.lengthAt(ahead)));
        from.drop(drawing.size());
        long characters = 0;
        for (Line line; drawing.size() >= LineQueue.SAMPLE && (line = from.peek()) != null; from.drop(1)) {
            if (!line.follows(drawing.get(drawing.size() - 1)) || !drawings.continues(line)) {
                break;
            }
            if (characters > 2L * Notation.MAX_TEXT) {
                drawing.remove(drawing.size() - 1);
            }
            characters += line.text().length();
            drawing.add(line);
        }
        return drawing;
    }
}

package org.unscramble.env.input.layouts;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.Recogniser;
import org.unscramble.env.input.drawings.Pack;

/** How a puzzle's states stand in files: each on one line of a table, or drawn row by row in a pack of levels. */
public final class StateTexts {
    private final Puzzle puzzle;
    private final Optional<LevelPuzzle> levels;

    public StateTexts(Puzzle puzzle) {
        this.puzzle = puzzle;
        this.levels = puzzle instanceof LevelPuzzle drawn ? Optional.of(drawn) : Optional.empty();
    }

    /** The file name extension that suits what {@link #write} makes. */
    public String extension() {
        return levels.isPresent() ? ".xsb" : ".tsv";
    }

    /** Writes a test set in its plainest form: a pack, or a table with the columns id and state. */
    public void write(Supplier<byte[]> states, long count, Appendable out) throws IOException {
        Notation notation = puzzle.notation();
        out.append(levels.isPresent() ? "" : "id\tstate\n");
        for (long id = 0; id < count; id++) {
            out.append(
                    levels.isPresent()
                            ? "; " + id + "\n" + levels.get().formatRows(states.get()) + "\n\n"
                            : id + "\t" + notation.formatState(states.get()) + "\n");
        }
    }

    /** Writes a table with the columns id, state and scramble. */
    public void writeScrambles(Supplier<String> scrambles, long count, Appendable out) throws IOException {
        Notation notation = puzzle.notation();
        out.append("id\tstate\tscramble\n");
        for (long id = 0; id < count; id++) {
            String scramble = scrambles.get();
            out.append(id + "\t" + notation.formatState(notation.parseScramble(scramble)) + "\t" + scramble + "\n");
        }
    }

    /** Whether a text is meant as a scramble, and not as a state. Either may have a slip in it. */
    public boolean isMeantAsAScramble(String text) {
        Recogniser recogniser = new Recogniser(puzzle);
        if (levels.isPresent() || recogniser.isState(text)) {
            return false;
        }
        boolean isAsLongAsAState = 4 * Recogniser.signs(text) >= 3 * recogniser.signsInAState();
        boolean isBare =
                text.chars().allMatch(sign -> Character.isLetter(sign) || Character.isWhitespace(sign) || sign == ',');
        if (recogniser.isScramble(text)) {
            return !(isAsLongAsAState
                    && isBare
                    && !recogniser.isSpacedLikeAScramble(text)
                    && recogniser.statesReadAsScrambles());
        }
        // What starts with a move has a wrong move further on.
        return !(isAsLongAsAState && isBare)
                && recogniser.isScramble(text.strip().split("\\s", 2)[0]);
    }

    /** Checks a state, and gives it on one line. A level may have any size, and loses its title and comments. */
    public String onOneLine(String text) {
        Notation notation = puzzle.notation();
        if (levels.isEmpty()) {
            return notation.formatState(notation.parseState(text));
        }
        String rows = text.lines()
                .dropWhile(line -> !levels.get().isRow(line))
                .takeWhile(levels.get()::isRow)
                .collect(Collectors.joining("\n"));
        String level = rows.isEmpty() ? text : rows;
        if (puzzle.outsize(level).isEmpty()) {
            notation.parseState(level);
        }
        return notation.drawState(level).rows().stream()
                .map(row ->
                        row.stream().map(cell -> cell.text().substring(0, 1)).collect(Collectors.joining()))
                .collect(Collectors.joining("|"))
                .replace(' ', '-');
    }

    Optional<Pack> pack(Recogniser recogniser) {
        return levels.map(drawn -> new Pack(drawn, recogniser));
    }
}

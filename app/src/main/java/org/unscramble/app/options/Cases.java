package org.unscramble.app.options;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.storage.TestSet;

/** The arguments by which a command takes its states: one as text, a scramble, or a file. */
public final class Cases {
    private final Supplier<List<String>> state;
    private final Supplier<Optional<String>> scramble;
    private final Supplier<Optional<String>> file;
    private final Supplier<Optional<String>> column;

    public Cases(Subcommand command) {
        this.state = command.words("STATE", "0..*", """
                A file, or the state itself:
                  cubes: a letter or digit for each sticker, row by row,
                    of the faces Up, Right, Front, Down, Left and Back
                  tiles: the numbers row by row, with 0 for the blank
                  lights: 1 for on and 0 for off, row by row
                  sokoban: rows of # @ $ . * + with | between them
                  a puzzle from a file: its labels, or a pattern""");
        this.scramble = command.option("--scramble", "MOVES", "Take what these moves make of the solved puzzle.");
        this.file = command.option("--file", "FILE", "Take each state of a test set or pack; - is standard input.");
        this.column = command.column();
    }

    /** Empty if the states are in a file. */
    public Optional<TestCase> single() {
        if (Stream.of(typed(), scramble.get(), file.get())
                        .filter(Optional::isPresent)
                        .count()
                != 1) {
            throw new InvalidInputException(
                    "give exactly one of a STATE, --scramble and --file (put quotes round a scramble)");
        }
        TestCase.Kind kind = typed().isPresent() ? TestCase.Kind.STATE : TestCase.Kind.SCRAMBLE;
        return path().isPresent()
                ? Optional.empty()
                : Optional.of(new TestCase("0", 0, kind, typed().or(scramble).orElseThrow(), null));
    }

    public TestSet inTheFile(Settings settings, Puzzle puzzle, long limit, Console console) {
        String path = path().orElseThrow();
        return new TestSet(settings.storage().at(path.equals("-") ? "/dev/stdin" : path), puzzle, limit, console::note)
                .inColumn(column.get());
    }

    private Optional<String> typed() {
        return state.get().stream().reduce((start, word) -> start + " " + word);
    }

    private Optional<String> path() {
        return typed().filter(word -> word.equals("-") || isAPath(word)).or(file);
    }

    /** No state ends as a file's name does, so a missing file gets the right message too. */
    static boolean isAPath(String word) {
        return word.matches("(?i).*\\w\\.(tsv|csv|txt|xsb|sok|slc|gz|json|tws|scr)") || new File(word).isFile();
    }
}

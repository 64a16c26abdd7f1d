package org.unscramble.env.input.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.TestCase;

/** Mutates good input at random. -Dfuzz.seconds=600 runs each test that long, on new seeds, and also fails on a slow input. */
class FuzzTest {
    private static final int QUICK_ROUNDS = 400;
    private static final long SECONDS = Long.getLong("fuzz.seconds", 0);
    private static final List<String> PIECES = List.of(
            "\n",
            "\n\n",
            "\"",
            "\"\"",
            "\t",
            ",",
            ";",
            "|",
            "#",
            " ",
            "  ",
            "0",
            "9",
            "99999",
            "(",
            ")",
            "[",
            "]",
            "[r]",
            ":",
            "'",
            "*",
            "$",
            "@",
            ".",
            "//",
            "x",
            "w",
            "-",
            "<L>",
            "</Level>",
            "<",
            "&",
            "<!DOCTYPE a [",
            "state",
            "id,",
            "scramble",
            "Title:",
            "Comment:\n",
            "Comment-End:\n",
            "Solution\n",
            "\0",
            "\u00a0",
            "\u2028",
            "\ud83e\udde9",
            "\ud83e",
            "\uffff",
            "\u0130");

    private interface Target {
        void take(SplittableRandom random) throws IOException;
    }

    @Test
    void theReadersNeitherCrashNorHang() throws IOException {
        fuzz(random -> {
            var file = RandomFiles.of(random.nextLong());
            String text =
                    mutated(file.text().substring(0, Math.min(3000, file.text().length())), random);
            Puzzle puzzle = random.nextInt(8) == 0 ? anyPuzzle(random) : file.puzzle();
            byte[] bytes = RandomFiles.saved(text, random);
            if (random.nextInt(8) == 0 && bytes.length > 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                var cases = TestSetReaderTest.read(bytes, puzzle);
                assertThat(cases)
                        .allMatch(test -> !test.id().isEmpty())
                        .map(TestCase::line)
                        .isSorted();
            } catch (IOException e) {
                assertThat(e instanceof EOFException || !e.getMessage().isBlank())
                        .isTrue();
            }
        });
    }

    @Test
    void theNotationsNeitherCrashNorHang() throws IOException {
        fuzz(random -> {
            Puzzle puzzle = anyPuzzle(random);
            Notation notation = puzzle.notation();
            boolean scramble = random.nextBoolean();
            String good = scramble
                    ? notation.formatMoves(random.ints(random.nextInt(12), 0, puzzle.moveCount())
                            .toArray())
                    : notation.formatState(puzzle.scrambler(true, random).scramble(20));
            var test = new TestCase(
                    "", 0, scramble ? TestCase.Kind.SCRAMBLE : TestCase.Kind.STATE, mutated(good, random), null);
            test.draw(notation);
            try {
                byte[] state = test.parse(notation);
                assertThat(notation.parseState(notation.formatState(state)))
                        .as(test.text())
                        .isEqualTo(state);
            } catch (InvalidInputException | UnsolvableException e) {
                assertThat(e.getMessage()).hasLineCount(1);
            }
        });
    }

    private static void fuzz(Target target) throws IOException {
        long first = SECONDS == 0 ? 0 : System.currentTimeMillis() << 20;
        long end = System.nanoTime() + SECONDS * 1_000_000_000;
        long seed = first;
        for (; seed < first + QUICK_ROUNDS || System.nanoTime() < end; seed++) {
            long start = System.nanoTime();
            var random = new SplittableRandom(Long.getLong("fuzz.seed", seed));
            assertThatCode(() -> target.take(random)).as("-Dfuzz.seed=" + seed).doesNotThrowAnyException();
            assertThat(SECONDS == 0 ? 0 : System.nanoTime() - start)
                    .as("slow: -Dfuzz.seed=" + seed)
                    .isLessThan(10_000_000_000L);
        }
        System.out.println("Fuzzed " + (seed - first) + " inputs");
    }

    private static Puzzle anyPuzzle(SplittableRandom random) {
        List<String> names =
                List.of("cube2", "cube3", "puzzle8", "puzzle24", "lightsout3", "lightsout5", "sokoban", "sokoban");
        return new PuzzleSpec(names.get(random.nextInt(names.size())), Map.of()).puzzle();
    }

    private static String mutated(String good, SplittableRandom random) {
        StringBuilder text = new StringBuilder(good);
        for (int edits = 1 + random.nextInt(1 << random.nextInt(5)); edits > 0 && text.length() < 200_000; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(1 << random.nextInt(6)));
            String piece = random.nextInt(4) == 0 ? text.substring(at, end) : PIECES.get(random.nextInt(PIECES.size()));
            int repeats = random.nextInt(40) == 0 ? 1 << random.nextInt(16) : random.nextInt(3);
            text.replace(
                    at,
                    random.nextBoolean() ? at : end,
                    piece.repeat(Math.min(repeats, 150_000 / (piece.length() + 1))));
        }
        return text.toString();
    }
}

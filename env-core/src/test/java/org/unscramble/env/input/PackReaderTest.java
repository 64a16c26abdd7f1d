package org.unscramble.env.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;

class PackReaderTest {
    private static final Puzzle PUZZLE = Puzzles.named("sokoban");
    private static final String A = "#####\n#@$.#\n#####\n";
    private static final String B = "  ###\n###.#\n#@ $#\n##  #\n ####\n";

    private static List<TestCase> read(String text) throws IOException {
        return TestSetReaderTest.read(text.getBytes(UTF_8), PUZZLE);
    }

    static Stream<String> packs() {
        return Stream.of(
                "; a\n" + A + "\n; b\n" + B,
                ("; My pack, 1998\n; # of levels: 2\n\n; a\n\n" + A + "\n; b\n; quite hard\n\n" + B + "\n\u001a")
                        .replace("\n", "\r\n"),
                "a\n" + A + "b\n" + B,
                "##########\n\na\n" + A + "\n##########\n\nb\n'a name'\n" + B,
                "Title: Pack\nAuthor: X\n\n1\n" + A + "Title: a\nComment:\nlike\n" + A + "Comment-End:\n\n2\n" + B
                        + "Author: X\nTitle: b\n\nSolution\nrdrU\n",
                "Title: a\n" + A + "Title: b\n" + B,
                "; a\n5#|#@$.#|5#\n; b\n2-3#|3#.#|\n#@-$#|2#2-#|-4#\n",
                "id,state\na,#####|#@$.#|#####\nb,\"" + B + "\"\n");
    }

    @ParameterizedTest
    @MethodSource("packs")
    void everyKindOfPackGivesTheSameLevelsAndTitles(String text) throws IOException {
        var cases = read(text);
        assertThat(cases).map(TestCase::id).containsExactly("a", "b");
        assertThat(cases)
                .map(test -> test.parse(PUZZLE.notation()))
                .containsExactly(
                        PUZZLE.notation().parseState(A), PUZZLE.notation().parseState(B));
    }

    @Test
    void aWrongLevelCostsOnlyItself() throws IOException {
        var cases = read(A.replace('$', 'S') + "\n" + "####\n".repeat(20_000) + "\n5#|#@$.#|5#\n5#|#@x.#|5#\n" + A);
        assertThat(cases).map(TestCase::id).containsExactly("0", "1", "2", "3", "4");
        assertThatThrownBy(() -> cases.get(0).parse(PUZZLE.notation())).hasMessageContaining("row 2 holds 'S'");
        assertThatThrownBy(() -> cases.get(1).parse(PUZZLE.notation())).hasMessageContaining("64 KiB");
        assertThat(cases.get(4).parse(PUZZLE.notation())).isEqualTo(cases.get(2).parse(PUZZLE.notation()));
    }
}

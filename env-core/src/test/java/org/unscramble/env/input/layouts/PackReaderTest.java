package org.unscramble.env.input.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.TestCase;

class PackReaderTest {
    private static final Puzzle PUZZLE = Puzzles.named("sokoban");
    private static final String A = "#####\n#@$.#\n#####\n";
    private static final String B = "  ###\n###.#\n#@ $#\n##  #\n ####\n";

    private static List<TestCase> read(String text) throws IOException {
        return TestSetReaderTest.read(text.getBytes(UTF_8), PUZZLE);
    }

    private static String slc(String id, String level) {
        return "<Level Id=\"" + id + "\">\n" + level.replaceAll("(.+)", "<L>$1</L>") + "</Level>";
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
                A + ";a\n\n" + B + ";b\n",
                "; Two levels\n\n" + A + "; a\n\n" + B + "; b\n",
                A + "a\n" + B + "b\n",
                A + "\n; a\n\n" + B + "\n; b\n",
                "a\n" + A + "\nSolution (1 push)\nR\nb\n" + B,
                "; a\n#####\n#@$.# ; here\n#####\n; b\n" + B,
                "; a\n*****\n*@$.*\n*****\n\n; b\n  #*#\n###.#\n#@ $#\n##  #\n ####\n",
                "a\t5#|#@$.#|5#\nb\t2-3#|3#.#|#@-$#|2#2-#|-4#\n",
                "\n<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<SokobanLevels><Title>T</Title><LevelCollection>"
                        + slc("a", A) + slc("b", B) + "</LevelCollection></SokobanLevels>",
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
    void neitherASolutionNorThePacksTitleIsAnId() throws IOException {
        assertThat(read("My pack\n\n" + A + "\nSolution\nR\n\n" + B + "\nSolution\nrdrU\n"))
                .map(TestCase::id)
                .containsExactly("0", "1");
    }

    @Test
    void aLevelInOtherSignsOrWithASpoiltRowIsOneWrongCase() throws IOException {
        var cases = read(A.replace('#', 'W') + "\n" + A.replace("#@$.#", "#@$.#\n#xyz#") + "\n" + A);
        assertThat(cases).hasSize(3);
        assertThatThrownBy(() -> cases.get(0).parse(PUZZLE.notation())).hasMessageContaining("'W'");
        assertThatThrownBy(() -> cases.get(1).parse(PUZZLE.notation())).hasMessageContaining("row 3 holds 'x'");
    }

    @Test
    void aLevelInACommentIsNamedInAWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        assertThat(TestSetReaderTest.read(
                        (A.replaceAll("(?m)^#", "; #") + "\n" + B).getBytes(UTF_8), PUZZLE, warnings::add))
                .hasSize(1);
        assertThat(warnings).singleElement().asString().startsWith("line 2 is skipped");
    }

    @Test
    void aPackInXmlReadsNoOtherFileAndExpandsNoEntity(@TempDir Path folder) throws IOException {
        Path row = Files.writeString(folder.resolve("row"), "#@$.#");
        for (String entity : List.of("SYSTEM \"" + row.toUri() + "\"", "\"#@$.#\"")) {
            assertThatThrownBy(() -> read("<!DOCTYPE a [<!ENTITY e " + entity + ">]>\n<a>"
                            + slc("a", A.replace("#@$.#", "&e;")) + "</a>"))
                    .hasMessageContaining("XML is broken on line 4");
        }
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

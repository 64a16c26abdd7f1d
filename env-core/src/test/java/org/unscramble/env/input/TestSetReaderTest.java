package org.unscramble.env.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.TestCase.Kind;

class TestSetReaderTest {
    private static final Puzzle PUZZLE = Puzzles.named("puzzle8");
    private static final String A = "1 2 3 4 5 6 7 0 8";
    private static final String B = "1 2 3 4 0 6 7 5 8";
    private static final String CLEAN = "id\tstate\toptimal\nné\t" + A + "\t1\nb\t" + B + "\t\n";
    private static final List<String> EXPECTED = List.of("né|" + A + "|1", "b|" + B + "|null");

    private static List<TestCase> read(byte[] bytes) throws IOException {
        return read(bytes, PUZZLE);
    }

    static List<TestCase> read(byte[] bytes, Puzzle puzzle) throws IOException {
        var reader = TestSetReader.open(new ByteArrayInputStream(bytes), puzzle);
        List<TestCase> cases = new ArrayList<>();
        for (TestCase test; (test = reader.next()) != null; ) {
            cases.add(test);
        }
        return cases;
    }

    private static List<TestCase> read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private static List<String> meanings(List<TestCase> cases) {
        return cases.stream()
                .map(test -> test.id() + "|" + PUZZLE.notation().formatState(test.parse(PUZZLE.notation())) + "|"
                        + test.optimal())
                .toList();
    }

    static Stream<String> layouts() {
        return Stream.of(
                CLEAN,
                "\ufeff" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r").strip(),
                CLEAN.replace('\t', ','),
                "sep=;\nMy states, by id;;\n\n" + CLEAN.replace('\t', ';') + ";;\n\n",
                " Optimal ,STATE,note,Id\n1.0,\"" + A.replace(' ', ',')
                        + "\",x,né\n\nn/a,\"1 2 3\n4 0 6\n7 5 8\",,\"b\"\n",
                "id,scramble,optimal\nné,L,1.0E+00\nid,scramble,optimal\nb,L U\n");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameCases(String text) throws IOException {
        assertThat(meanings(read(text))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingGivesTheSameCasesAlsoInGzip(String charset) throws IOException {
        byte[] bytes = CLEAN.getBytes(Charset.forName(charset));
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(bytes);
        }
        assertThat(meanings(read(bytes))).isEqualTo(EXPECTED);
        assertThat(meanings(read(packed.toByteArray()))).isEqualTo(EXPECTED);
    }

    @Test
    void withoutAHeaderEachLineIsAState() throws IOException {
        assertThat(meanings(read(A.replace(' ', ',') + "\n\n" + B)))
                .containsExactly("0|" + A + "|null", "1|" + B + "|null");
    }

    @Test
    void aBoardOnSeveralLinesIsOneState() throws IOException {
        assertThat(meanings(read("1 2 3\n4 _ 6\n7 5 8\n"))).containsExactly("0|" + B + "|null");
    }

    @Test
    void aBadRowCostsOnlyItself() throws IOException {
        var cases = read("id,state,optimal\na,\"" + A + "\nb," + A + ",many\nc,1,2,3,4\nd,,\ne," + "1".repeat(200_000)
                + "\nf," + B + "\n");
        assertThat(cases).extracting(TestCase::line).containsExactly(2L, 3L, 4L, 5L, 6L, 7L);
        assertThat(cases.subList(0, 5)).allMatch(test -> test.kind() == Kind.UNREADABLE);
        List<String> causes = List.of("quotes", "'many'", "5 cells", "no state", "64 KiB", B);
        IntStream.range(0, 6).forEach(i -> assertThat(cases.get(i).text()).contains(causes.get(i)));
    }

    @Test
    void aFileThatIsNoTestSetNamesTheCause() {
        assertThatThrownBy(() -> read("id\tboard\n1\t" + A)).hasMessageContaining("no column named state");
        assertThatThrownBy(() -> read("state,State\n")).hasMessageContaining("twice");
        assertThatThrownBy(() -> read("PK\003\004")).hasMessageContaining("workbook");
        assertThatThrownBy(() -> read("\177ELF\0\0")).hasMessageContaining("not text");
    }

    @Test
    void boardsMayFollowOneAnotherWithTitlesAndASlipCostsOnlyItsBoard() throws IOException {
        var cases = read("# first\n1 2 3\n4 5 6\n7 0 8\n\n1 2 3\n4 6\n7 5 8\n\nlast one\n1 2 3\n\n4 . 6\n\n7 5 8\n");
        assertThat(cases).hasSize(3);
        assertThat(meanings(List.of(cases.get(0), cases.get(2))))
                .containsExactly("first|" + A + "|null", "last one|" + B + "|null");
    }

    @Test
    void anUnfoldedCubeAndABoardOfLightsAreOneStateEach() throws IOException {
        Map<String, String> files = Map.of(
                "cube2",
                "   UF\r\n   UF\r\n\r\nLL FD RR UB\r\nLL FD RR UB\r\n\r\n   DB\r\n   DB\r\n",
                "lightsout3",
                "# # #\n. # .\n. . .\n");
        for (var file : files.entrySet()) {
            Puzzle puzzle = Puzzles.named(file.getKey());
            assertThat(read(file.getValue().getBytes(UTF_8), puzzle))
                    .map(test -> test.parse(puzzle.notation()))
                    .containsExactly(
                            puzzle.notation().parseScramble(file.getKey().equals("cube2") ? "R" : "r1c2"));
        }
    }

    @Test
    void whatIsWrittenIsReadBackAndNoDamageCrashesTheReader() throws IOException {
        var random = new SplittableRandom(1);
        for (String name : Puzzles.names()) {
            Puzzle puzzle = Puzzles.named(name);
            List<byte[]> states =
                    Stream.generate(() -> puzzle.randomState(random)).limit(3).toList();
            var text = new StringBuilder();
            TestSetWriter.write(puzzle, states.iterator()::next, 3, text);
            assertThat(read(text.toString().getBytes(UTF_8), puzzle))
                    .map(test -> test.parse(puzzle.notation()))
                    .containsExactlyElementsOf(states);
            for (int edit = 0; edit < 300; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(2), String.valueOf("\n\n\"\t,;|#: a".charAt(random.nextInt(11))));
                try {
                    assertThat(read(text.toString().getBytes(UTF_8), puzzle)).allMatch(test -> test.line() > 0);
                } catch (IOException e) {
                    assertThat(e).hasMessageContaining("header");
                }
            }
        }
    }
}

package org.unscramble.env.input.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestCase.Kind;
import org.unscramble.env.input.tables.Reading;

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
        return read(bytes, puzzle, warning -> {});
    }

    static List<TestCase> read(byte[] bytes, Puzzle puzzle, Consumer<String> warnings) throws IOException {
        var reader = LayoutChoice.open(new ByteArrayInputStream(bytes), new Reading(puzzle, warnings));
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
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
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
        var cases = read("id,state,optimal\na," + A + ",-1\nb," + A + ",many\nc,1,2,3,4\nd,,\ne," + "1".repeat(200_000)
                + "\nf," + B + "\n");
        assertThat(cases).extracting(TestCase::line).containsExactly(2L, 3L, 4L, 5L, 6L, 7L);
        assertThat(cases.subList(0, 5)).allMatch(test -> test.kind() == Kind.UNREADABLE);
        List<String> causes = List.of("'-1'", "'many'", "5 cells", "no state", "64 KiB", B);
        IntStream.range(0, 6).forEach(i -> assertThat(cases.get(i).text()).contains(causes.get(i)));
    }

    @Test
    void aFileThatIsNoTestSetNamesTheCause() {
        assertThatThrownBy(() -> read("id\tboard\n1\t1 2 3 4")).hasMessageContaining("no column named state");
        assertThatThrownBy(() -> read(A + "\t" + B)).hasMessageContainingAll("column 1 and column 2", "in a header");
        assertThatThrownBy(() -> read("id,moves\n1,L U L\n")).hasMessageContainingAll("answers", "name it scramble");
        assertThatThrownBy(() -> read("[\n {\"state\": \"" + A + "\"}]")).hasMessageContaining("JSON");
        assertThatThrownBy(() -> read("<!doctype html>\n<html>")).hasMessageContaining("HTML");
        assertThatThrownBy(() -> read("state,State\n")).hasMessageContaining("twice");
        assertThatThrownBy(() -> read("PK\003\004")).hasMessageContaining("application/zip");
        assertThatThrownBy(() -> read("\177ELF\0\0")).hasMessageContaining("not text");
    }

    @ParameterizedTest
    @CsvSource({
        "89504e470d0a1a0a0000000d49484452, image/png",
        "255044462d312e34, application/pdf",
        "7b5c727466315c616e7369, application/rtf",
        "5041523115001500, parquet",
        "80049510, binary data",
        "934e554d505901007600, binary data",
        "fd377a585a00, application/x-xz",
        "fffe000031000000, UTF-16 with",
        "08071207616263100118, binary data"
    })
    void aBinaryFileSaysWhatItSeemsToBe(String start, String kind) {
        assertThatThrownBy(() -> read(HexFormat.of().parseHex(start))).hasMessageContaining(kind);
    }

    /** A slash stands for a line break, and an arrow for a tab. Each case is its id and the scramble that makes it. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            puzzle8 ! id>state>from/p>123456708>web/q>123456078>7"/r>123450786>""       ! p=L q=LL r=U ! tabs, states in column 2
            puzzle8 ! id state/p 1 2 3 4 5 6 7 0 8/q 123456078                          ! p=L q=LL     ! spaces, states in column 2
            puzzle8 ! id,state/p,1,2,3,4,5,6,7,0,8                                      ! p=L          ! commas, states in column 2
            puzzle8 ! | id | state |/|---|---|/| p | 123456708 |                        ! p=L          ! bars, states in column 3
            puzzle8 ! valid,initial_state,case_id/yes,123456708,p                       ! p=L          ! not used: 'valid'
            puzzle8 ! State/123/456/708                                                 ! State=L      ! drawn on several lines
            cube3   ! id scramble/1 R U2/2 F'                                           ! 1=RU2 2=F'   ! scrambles in column 2
            puzzle8 ! # has: name, state/name;state/p;123456708                         ! p=L          ! semicolons, states in column 2
            puzzle8 ! # id>state/p>123456708/#2>123456078                               ! p=L #2=LL    ! tabs
            puzzle8 ! id,state/p,123456708/state,id/123456078,q                         ! p=L q=LL     ! commas
            puzzle8 ! p>1 2 3 4 5 6 7 0 8/q>1 2 3 4 5 6 0 7 8                           ! p=L q=LL     ! ids in column 1
            puzzle8 ! p,1,2,3,4,5,6,7,0,8,1/q,1,2,3,4,5,6,0,7,8,2                       ! p=L q=LL     ! columns 2 to 10
            puzzle8 ! Two boards//123456708/123456078 # harder                          ! 0=L 1=LL     ! a list of states
            puzzle8 ! 2/123456708/123456078                                             ! 0=L 1=LL     ! a list of states
            puzzle8 ! goal,start/123456780,123456708                                    ! 0=L          ! goals in column 1
            puzzle8 ! board,opt_len/"[1,2,3,4,5,6,7,0,8]",1                             ! 0=L          ! not used: 'opt_len'
            puzzle8 ! key,board/p,"1 2 3/4 5 6/7 0 8"                                   ! p=L          ! column 2
            puzzle8 ! 1  1 2 3 4 5 6 7 0 8  1/7  1 2 3 4 5 6 0 7 8  2                   ! 1=L 7=LL     ! not used: 'column 3'
            puzzle8 ! 1 1 2 3 4 5 6 7 0 8 1/7 1 2 3 4 5 6 0 7 8 2                       ! 1=L 7=LL     ! columns 2 to 10
            puzzle8 ! 123/456/708                                                       ! 0=L          ! drawn on several lines
            puzzle8 ! 123/456/708/123/456/078                                           ! 0=L 1=LL     ! drawn on several lines
            puzzle8 ! 3/1 2 3 # top/4 5 6/7 0 8//3x3/1 2 3/4 5 6/0 7 8                  ! 0=L 1=LL     ! drawn on several lines
            puzzle8 ! 123/456/708/# p//123/456/078/# q                                  ! p=L q=LL     ! titles below
            puzzle8 ! L/L L                                                             ! 0=L 1=LL     ! a list of scrambles
            cube3   ! R U2/F' D/L B                                                     ! 0=RU2 1=F'D 2=LB ! a list of scrambles
            cube3   ! R U F/L B                                                         ! 0=RUF 1=LB   ! a list of scrambles
            cube3   ! R  U2 F'/D' L  B                                                  ! 0=RU2F' 1=D'LB ! a list of scrambles
            cube3   ! R, U2, F'/D', L, B                                                ! 0=RU2F' 1=D'LB ! a list of scrambles
            cube3   ! Round one/1. R U2/2) F' D/E1: L B                                 ! 1=RU2 2=F'D E1=LB ! a numbered list
            cube3   ! 5>R U2/E1>F' D                                                    ! 5=RU2 E1=F'D ! scrambles in column 2
            lightsout3 ! # A plus/. # ./# # #/. # .                                     ! A_plus=r2c2  ! titles above
            """)
    void aLayoutIsUnderstoodAndNamed(String name, String file, String cases, String layout) throws IOException {
        Notation notation = Puzzles.named(name).notation();
        byte[] bytes = file.replace('/', '\n').replace('>', '\t').getBytes(UTF_8);
        assertThat(read(bytes, Puzzles.named(name)))
                .map(test -> test.id().replace(' ', '_') + "=" + notation.formatState(test.parse(notation)))
                .containsExactlyElementsOf(Stream.of(cases.split(" "))
                        .map(one -> one.split("=", -1)[0] + "="
                                + notation.formatState(notation.parseScramble(one.split("=", -1)[1])))
                        .toList());
        assertThat(LayoutChoice.open(new ByteArrayInputStream(bytes), new Reading(Puzzles.named(name), warning -> {}))
                        .layout())
                .contains(layout);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            Some boards/123456708                               ! line 1 is skipped as a title: 'Some boards'
            123456708/# 123456078/# 123450786                   ! lines 2 to 3 are skipped as a comment
            p,123456078/id,state/q,123456708                    ! line 1 is skipped as a title
            id,state,note/p,123456708,"two/lines"               ! lines 2 to 3 are read as one row
            """)
    void aLineThatBecomesNoRowIsNamedInAWarning(String file, String warning) throws IOException {
        List<String> warnings = new ArrayList<>();
        assertThat(read(file.replace('/', '\n').getBytes(UTF_8), PUZZLE, warnings::add))
                .map(TestCase::text)
                .containsExactly("123456708");
        assertThat(warnings).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            puzzle8  ! 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 0                 ! this has 16
            puzzle8  ! 1 2 3 4 5 6 7 0 8 1                                   ! this has 10
            puzzle8  ! 1 2 3/4 S 6/7 0 8                                     ! holds 'S'
            puzzle15 ! 1 2 3 4 5 6 7 8/9 10 11 12 13 14 15 0                 ! 2 rows of 8
            lightsout4 ! 00000000/00000000                                   ! 2 rows of 8
            cube2    ! UUUURRRRFFFFDDDDLLLLBBB                               ! this has 23
            cube2    ! U U/U U/L L F F R R B B/L L F F R R B/D D/D D         ! this has 23
            """)
    void aSlipIsNotReadAsAnotherLayout(String name, String file, String cause) throws IOException {
        var cases = read(file.replace('/', '\n').getBytes(UTF_8), Puzzles.named(name));
        assertThat(cases).hasSize(1);
        assertThatThrownBy(() -> cases.get(0).parse(Puzzles.named(name).notation()))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            id>state>from/p>123456708>web/q>123456078>"/r>123450786>"   ! quotes on line 3
            id,state,note/p,123456708,"9 high/q,123456078,x/r,1,4"      ! quotes on line 2
            id,state/p,"123456708/q,123456078                           ! quotes on line 2
            p,L U,U L/q,L L,U U                                         ! both column 2 and column 3
            L U,U L/L L,U U                                             ! --column
            start,end/123456708,123456078                               ! --column
            state,initial_state,goal,solution_state/a,b,c,d             ! names the goals twice
            """)
    void whatCouldBeReadInTwoWaysIsRefused(String file, String cause) {
        assertThatThrownBy(() -> read(file.replace('/', '\n').replace('>', '\t')))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            END ! key_id,start,end/p,123456078,123456708
            3   ! key_id,start,end/p,123456078,123456708
            3   ! p,123456078,123456708
            alg ! id;state;alg/p;123456078;L
            2   ! p,1,2,3,4,5,6,7,0,8,1
            """)
    void theUsersColumnDecides(String column, String file) throws IOException {
        var reading = new Reading(PUZZLE, Optional.of(column), Map.of(), 0, warning -> {});
        var reader = LayoutChoice.open(
                new ByteArrayInputStream(file.replace('/', '\n').getBytes(UTF_8)), reading);
        assertThat(meanings(List.of(reader.next()))).containsExactly("p|" + A + "|null");
        assertThatThrownBy(() -> LayoutChoice.open(new ByteArrayInputStream("a,b\n1,2\n".getBytes(UTF_8)), reading))
                .hasMessageContaining("no column '" + column);
    }

    @Test
    void theHeadersDelimiterIsTheTablesAndARowKeepsItsGoal() throws IOException {
        assertThat(
                        read(
                                "id,kind,Solution State,initial_state,NumWildcards,best\n7,x,1;2;3;4;5;6;7;0;8,1;2;3;4;5;6;0;7;8,2,5\n"))
                .containsExactly(
                        new TestCase("7", 2, Kind.STATE, "1;2;3;4;5;6;0;7;8", null, 5, "1;2;3;4;5;6;7;0;8", 2, ""));
    }

    @Test
    void aLetterFarIntoAFileKeepsItsAccent() throws IOException {
        for (String charset : List.of("UTF-8", "windows-1252")) {
            String text = "state,note,id\n" + (A + "," + "x".repeat(5000) + ",a\n").repeat(100) + A + ",,né";
            assertThat(read(text.getBytes(Charset.forName(charset))).get(100).id())
                    .isEqualTo("né");
        }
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
            new StateTexts(puzzle).write(states.iterator()::next, 3, text);
            assertThat(read(text.toString().getBytes(UTF_8), puzzle))
                    .map(test -> test.parse(puzzle.notation()))
                    .containsExactlyElementsOf(states);
            for (int edit = 0; edit < 30; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(2), String.valueOf("\n\n\"\t,;|#: a".charAt(random.nextInt(11))));
                try {
                    assertThat(read(text.toString().getBytes(UTF_8), puzzle)).allMatch(test -> test.line() > 0);
                } catch (IOException e) {
                    assertThat(e).hasMessageMatching(".*(header|not text|quotes on line).*");
                }
            }
        }
    }
}

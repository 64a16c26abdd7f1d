package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzles;
import org.unscramble.search.embed.Effort;
import org.unscramble.search.embed.Unscrambler;

class AnyPuzzleTest {
    private static final String RING =
            "{\"central_state\": [0,1,2,3,4,5], \"generators\": {\"=L\": [1,2,3,4,5,0], \"-R\": [5,0,1,2,3,4], \"<X>\": [1,0,2,3,4,5]}}";

    @TempDir
    Path folder;

    /** An underscore stands for a space within one argument. */
    private Run run(String command) {
        return Run.of(Stream.of(command.split(" "))
                .map(word -> word.replace('_', ' ').replace("DIR", folder.toString()))
                .toArray());
    }

    private List<JsonNode> rows(String command) throws IOException {
        Run run = run(command + " --json");
        assertThat(run.code()).as(run.err()).isZero();
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run.out())
                .readAll();
    }

    @Test
    void aFileIsLearntWithoutSettingsForEachSeedAndItsModelCarriesItsDefinition() throws IOException {
        Files.writeString(folder.resolve("ring.json"), RING);
        Run run =
                run("run DIR/ring.json --out DIR/out --examples 3e4 --seeds 1..2 --effort quick --set run.tune=false");
        assertThat(run.err()).contains("about 1e3 states and 3 moves", "Chose davi on scrambles of up to");
        assertThat(run.out().lines().filter(line -> line.startsWith("Solved 20 of 20")))
                .hasSize(2);
        assertThat(folder.resolve("out/report.html")).content().contains("State by state, against seed-1", " ± ");
        assertThat(folder.resolve("out/seed-1/report.html"))
                .content()
                .contains("&lt;X&gt;")
                .doesNotContain("<X>");
        assertThat(folder.resolve("out/seed-1/results.csv")).content().doesNotContainPattern(",\"?[=-][LR]");
        assertThat(folder.resolve("out/seed-1/metrics.csv")).content().contains(",living_first,living_stem,");
        assertThat(run("verify DIR/ring.json --tests DIR/out/seed-1/random-20.tsv --results DIR/out/seed-1/results.csv")
                        .out())
                .contains("20 right, 0 wrong");

        Files.move(folder.resolve("ring.json"), folder.resolve("moved.json"));
        String model = " --model DIR/out/seed-2/model.safetensors";
        assertThat(run("solve DIR/moved.json 1_0_2_3_4_5" + model).out()).isEqualTo("<X>\n");
        assertThat(Unscrambler.load(folder.resolve("out/seed-2/model.safetensors"))
                        .solve("1 2 3 4 5 0", Effort.QUICK)
                        .moves())
                .isEqualTo("-R");
        Files.writeString(folder.resolve("other.json"), RING.replace("[1,0,2,3", "[0,2,1,3"));
        assertThat(run("solve DIR/other.json 1_0_2_3_4_5" + model).err())
                .contains("is a model for ring.json (definition ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cube3 --moves M,U --scramble M2_U_M2_U2_M2_U_M2                   | 12
            cube3 --moves F2,U2,B2,D2 --scramble (F2_U2)5                     | 4
            cube3 --moves F2,U2,B2,D2 --metric half --scramble (F2_U2)5       | 2
            cube3 --goal ????U????????R??R?????F??F??D?DDD?D?????L??L?????B??B? --scramble F_R_U_R' | 1
            cube5 --scramble 3Rw_U_x                                          | 3
            tiles2x3 4_5_0_1_2_3                                              | 21
            puzzle8 --goal 1???????? 231456780                                | 9
            lightsout3 --goal ?0?0?0?0? 111101111                             | 1
            lightsout5 --goal-scramble r1c1_r2c2 --scramble r2c2_r5c5         | 2
            cube3 --goal-scramble R_U --scramble R_F                          | 2
            """)
    void oddMovesBoardsAndGoalsGetAShortestSolution(String command, int length) throws IOException {
        assertThat(rows("solve " + command).get(0).path("length").asInt()).isEqualTo(length);
    }

    @Test
    void whatIsOutOfReachGetsTheCommandThatLearnsAModel() {
        Run run = run("solve tiles4x5 --max-nodes 1e4 19_18_17_16_15_14_13_12_11_10_9_8_7_6_5_4_3_1_2_0");
        assertThat(run.code()).isEqualTo(4);
        assertThat(run.err()).contains("`unscramble run tiles4x5`", "--model runs/tiles4x5/model.safetensors");
    }

    @Test
    void furtherSolutionsDifferInMoreThanTheirOrder() throws IOException {
        // Each of the two hardest boards has 40 shortest solutions.
        var lengths = rows("solve puzzle8 867254301 --solutions 41").stream()
                .map(row -> row.path("length").asInt())
                .toList();
        assertThat(lengths).isSorted().hasSize(41).endsWith(31, 33);
        assertThat(rows("solve cube2 --scramble R_U2 --solutions 2")
                        .get(1)
                        .path("length")
                        .asInt())
                .isGreaterThan(3);
        assertThat(rows("solve lightsout5 --scramble r1c1_r5c5 --effort quick --max-nodes 1e4 --solutions 2").stream()
                        .filter(row -> row.path("length").asInt() == 2))
                .hasSize(1);
        var far = rows("solve cube3 --scramble (R_U_F'_L_D'_B)4 --effort quick --solutions 3");
        assertThat(far.stream().map(row -> row.path("moves").asText()))
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Test
    void checkCountsTheStates() throws IOException {
        assertThat(rows("check tiles2x3").get(0).path("states_by_depth").toString())
                .isEqualTo("[1,2,3,5,6,7,10,12,12,16,23,25,28,39,44,40,29,21,18,12,6,1]");
        assertThat(rows("check cube3 --metric half --depth 3")
                        .get(0)
                        .path("states_by_depth")
                        .toString())
                .isEqualTo("[1,18,243,3240]");
        assertThat(run("check sokoban").err()).contains("Nothing is counted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube2", "cube3 --depth 9", "tiles3x4", "lightsout4"})
    void aGeneratedScrambleMakesItsState(String options) throws IOException {
        String table = run("generate " + options + " --count 2 --scrambles").out();
        Notation notation = Puzzles.named(options.split(" ", -1)[0]).notation();
        assertThat(table.lines().skip(1).map(line -> line.split("\t")))
                .hasSize(2)
                .allMatch(cells -> !cells[2].isEmpty()
                        && notation.formatState(notation.parseScramble(cells[2]))
                                .equals(cells[1]));
        Files.writeString(folder.resolve("t.tsv"), table);
        assertThat(run("solve " + options.split(" ", -1)[0] + " --file DIR/t.tsv --max-nodes 1")
                        .out())
                .hasLineCount(2)
                .doesNotContain("invalid");
    }

    @Test
    void verifyCountsLengthsAnewAndNamesEachWrongSolution() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"), "id,scramble,optimal\na,R2,2\nb,R U,2\nc,F,1\nd,F,1\ne,F,1\nf,F,1\n");
        Files.writeString(
                folder.resolve("r.csv"), "Solution;ID;length\nR2';a;2\nU\u2019R R2;b;\nF;c;1\nF';d;2\nQ;e;1\nF';z;1\n");
        Run run = run("verify cube3 --tests DIR/t.csv --results DIR/r.csv");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out())
                .isEqualTo("6 states: 2 right, 4 wrong, 1 without a solution; 3.00 moves on average; 50.0% optimal\n");
        assertThat(run.err())
                .contains(
                        "'c' is wrong: it does not reach",
                        "'d' is wrong: its length is 1",
                        "'Q' is none",
                        "'z' is wrong: the test set has no such id");
    }

    @Test
    void estimateGivesTheInputsTheValueAndThePolicy() throws IOException {
        JsonNode tiles = rows("estimate puzzle8 123456708").get(0);
        assertThat(tiles.path("features").toString()).isEqualTo("[1,11,21,31,41,51,61,63,80]");
        assertThat(tiles.path("value").asDouble()).isCloseTo(1, within(0.5));
        assertThat(tiles.path("policy").isNull()).isTrue();
        assertThat(run("estimate cube3 --scramble F_R").out()).matches("(?s)[12]\\.\\d\\d\tR' \\d+%.*");
        assertThat(run("estimate puzzle8 213456780").code()).isEqualTo(3);
    }
}

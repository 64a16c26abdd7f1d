package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.search.model.Model;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void solvePrintsTheMovesAlone() {
        Run run = Run.of("solve", "cube3", "--scramble", "R U2 F'", "--effort", "quick", "--set", "search.endgame=off");
        assertThat(run.code()).isZero();
        assertThat(run.out()).matches("F U2 R'\n");
    }

    @ParameterizedTest
    @MethodSource("org.unscramble.env.Puzzles#names")
    void theShippedModelSolvesGeneratedStates(String puzzle) throws IOException {
        Path tests = Files.writeString(
                folder.resolve("tests.tsv"),
                Run.of(
                                "generate",
                                puzzle,
                                "--count",
                                2,
                                "--depth",
                                puzzle.matches("lights.*|cube5") ? 6 : puzzle.matches("cube4|megaminx") ? 12 : 30)
                        .out());
        Run run = Run.of("solve", puzzle, "--file", tests, "--effort", "quick", "--json", "--set", "search.endgame=1");
        assertThat(run.code()).isZero();
        assertThat(run.out().lines()).hasSize(2).allMatch(line -> line.contains("\"status\":\"solved\""));
    }

    @Test
    void aFileGoesOnAfterBadRowsAndExitsWithTheLowestCode() throws IOException {
        Path file = Files.writeString(folder.resolve("states"), "2 1 3 4 5 6 7 8 0\n1 2\n1 2 3 4 5 6 7 8 0\n");
        Run run = Run.of("solve", "puzzle8", "--file", file, "--json");
        assertThat(run.code()).isEqualTo(2);
        var last = new ObjectMapper().readTree(run.out().lines().toList().get(2));
        assertThat(last.fieldNames())
                .toIterable()
                .containsExactly(
                        "id", "status", "length", "optimal", "nodes", "seconds", "moves", "message", "lower_bound");
        assertThat(last.toString()).contains("\"status\":\"solved\",\"length\":0,", "\"moves\":\"\"");
        assertThat(Run.of("solve", "puzzle8", "--file", file, "--limit", 1).code())
                .isEqualTo(3);
    }

    /** Arguments are split at spaces, and + stands for a space inside one. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            cube3 --scramble R2+U --metric half                              ; 2 ; U' R2
            cube3 --scramble R2+U --model ../models/cube3-half.safetensors   ; 2 ; U' R2
            cube3 --scramble R+U2 --moves R,U                                ; 3 ; U2 R'
            cube2 --scramble L+y                                             ; 1 ; F'
            cube2 wgwg+oooo+gygy+rrrr+wbwb+ybyb --face-order ULFRBD          ; 1 ; R'
            cube2 --scramble R+U --goal UFUFRRRRFDFDDBDBLLLLUBUB             ; 1 ; U'
            puzzle8 283164705 --goal 123804765                               ; 5 ; U U L D R
            puzzle8 312645078 --goal 012345678                               ; 2 ; U U
            lightsout3 ###+.#.+...                                           ; 1 ; r1c2
            sokoban 6#|#@-$.#|6#                                             ; 2 ; rR
            """)
    void variantsGoalsAndOtherPuzzlesGetTheShortestSolution(String arguments, int length, String moves)
            throws IOException {
        assertSolution(arguments, "off", length, moves);
        assertSolution(arguments, "2", length, moves);
    }

    private static void assertSolution(String arguments, String endgame, int length, String moves) throws IOException {
        Run run = Run.of(
                Stream.of(("solve " + arguments + " --effort quick --json --set search.endgame=" + endgame).split(" "))
                        .map(word -> word.replace('+', ' '))
                        .toArray());
        var result = new ObjectMapper().readTree(run.out());
        assertThat(result.path("moves").asText()).isEqualTo(moves);
        assertThat(result.path("length").asInt()).isEqualTo(length);
    }

    @Test
    void solveDrawsWhatItUnderstoodAlsoFromAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("board"), "1,2,3\n4,5,6\n7,x,8\n");
        Run run = Run.of("solve", "puzzle8", file);
        assertThat(run.out()).isEqualTo("0\tsolved\t1\tR\n");
        assertThat(run.err())
                .isEqualTo(
                        "Reading " + file
                                + " as states that are drawn on several lines\n  1   2   3\n  4   5   6\n  7   .   8\nProved shortest: 1 of 1\n");
    }

    @Test
    void evaluateTakesAGoalToItsTasks() throws IOException {
        Path file = Files.writeString(folder.resolve("tests"), "312645078\n");
        Run.of("evaluate", "puzzle8", "--tests", file, "--goal", "012345678", "--out", folder);
        assertThat(folder.resolve("results.csv")).content().contains(",U U,");
        assertThat(Run.of("evaluate", "puzzle8", "--tests", file, "--out", folder)
                        .err())
                .contains("other settings");
    }

    @Test
    void aModelKnowsItsMovesAndARunResumesOnlyWithThem() {
        assertThat(Run.of("train", "cube2", "--moves", "R,U", "--examples", 100, "--out", folder)
                        .out())
                .contains("4 symmetric copies");
        assertThat(Run.of("model", "info", folder.resolve("model.safetensors")).out())
                .contains("cube2 --moves U,R");
        assertThat(Run.of("train", "cube2", "--examples", 100, "--out", folder).err())
                .contains("puzzle was cube2 --moves U,R, and is now cube2");
    }

    @Test
    void sokobanTrainsOnAPackAndResumesOnlyWithTheSameLevels() throws IOException {
        Path pack = Files.writeString(folder.resolve("my.xsb"), "6#|#@-$.#|6#\n13#|#@-$7-.#|13#\n");
        Run run = Run.of(
                "run",
                "sokoban",
                "--levels",
                folder,
                "--tests",
                pack,
                "--examples",
                1000,
                "--set",
                "run.tune=false",
                "--out",
                folder.resolve("out"));
        assertThat(run.err()).contains("Training on 1 levels; left out 1");
        assertThat(run.out()).contains("Solved 2 of 2, in 5.50 moves");
        Files.writeString(pack, "5#|#@$.#|5#\n");
        assertThat(Run.of("train", "sokoban", "--levels", pack, "--examples", 1000, "--out", folder.resolve("out"))
                        .err())
                .contains("train.levels was 1 levels with checksum");
    }

    @Test
    void generateRepeatsForASeedAndKeepsToItsDepth() {
        String states = Run.of("generate", "puzzle8", "--count", "2e1", "--depth", "0..1")
                .out();
        assertThat(states.lines().skip(1).map(line -> line.split("\t", 2)[1]))
                .hasSize(20)
                .containsOnly("1 2 3 4 5 6 7 8 0", "1 2 3 4 5 6 7 0 8", "1 2 3 4 5 0 7 8 6");
        assertThat(Run.of("generate", "puzzle8", "--count", 20, "--depth", "0..1", "--seed", 1)
                        .out())
                .isEqualTo(states);
        assertThat(Run.of("generate", "puzzle8", "--count", 20, "--depth", "0..1", "--seed", 2)
                        .out())
                .isNotEqualTo(states);
    }

    @Test
    void runTrainsSolvesAndReports() {
        Run run = Run.of("run", "puzzle8", "--examples", "3e4", "--limit", 3, "--out", folder);
        assertThat(folder.resolve("summary.json")).content().contains("\"endgame\" : 15");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("Solved 3 of 3");
        assertThat(folder.toFile().list())
                .contains(
                        "model.safetensors",
                        "checkpoints",
                        "metrics.csv",
                        "config.conf",
                        "results.csv",
                        "summary.json");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Solved greedily", "in passes on symmetric copies", "endgame table of depth 15");
        assertThat(Run.of("model", "info", folder.resolve("model.safetensors")).out())
                .contains("puzzle8", "davi", "sha256:");
    }

    @Test
    void exportWritesAnOnnxFileWithTheModelsMetadata() {
        Path onnx = folder.resolve("new/puzzle8.onnx");
        assertThat(Run.of("model", "export", "../models/puzzle8.safetensors", "--onnx", onnx)
                        .code())
                .isZero();
        assertThat(onnx).content(StandardCharsets.ISO_8859_1).contains("Gemm", "puzzle8", "davi");
    }

    @Test
    void aCompactModelHasTheSameWeightsInAFifthOfTheBytes() throws IOException {
        Path whole = Path.of("../models/cube3-half.safetensors");
        Path small = folder.resolve("small.safetensors");
        assertThat(Run.of("model", "export", whole, "--compact", small).code()).isZero();
        assertThat(Files.size(small)).isLessThan(Files.size(whole) / 5);
        assertThat(Run.of("model", "info", small).out()).containsPattern("format version +2");
        try (var one = Files.newInputStream(whole);
                var other = Files.newInputStream(small)) {
            assertThat(Model.read(other).toFile().checksum())
                    .isEqualTo(Model.read(one).toFile().checksum());
        }
        assertThat(Run.of("model", "export", whole, "--compact", small).err())
                .contains("exists; give --compact another name");
        assertThat(Run.of("model", "export", "../models/puzzle8.safetensors", "--compact", folder.resolve("untied"))
                        .err())
                .contains("too few of the model's weights are tied");
    }

    @Test
    void benchGivesEveryFigure() throws IOException {
        Run run = Run.of(
                "bench",
                "--network",
                "8/8/0",
                "--set",
                "bench.time=1ms",
                "--set",
                "bench.nodes=3e4",
                "--set",
                "search.effort=quick",
                "--json");
        var figures = new ObjectMapper().readTree(run.out());
        assertThat(List.of(
                        "train",
                        "infer",
                        "infer_fastest",
                        "search",
                        "dl4j_train",
                        "dl4j_infer",
                        "solve_cube3",
                        "solve_puzzle48"))
                .allMatch(key -> figures.path(key).asLong() > 0);
        assertThat(figures.path("search_tenfold_bytes").asLong() / 300_000).isBetween(32L, 64L);
    }

    /** Arguments are split at spaces, and + stands for a space inside one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | slove cube3                                        | did you mean 'solve'?
            2 | solve cube9 x                                      | unknown puzzle 'cube9'; did you mean
            2 | solve cube3 --scrambel R                           | did you mean '--scramble'?
            2 | train cube3 --ot OUT                               | did you mean '--out'?
            2 | train cube3                                        | --out
            2 | solve cube3                                        | exactly one of
            2 | solve cube3 UUU                                    | 54 facelets
            2 | solve cube3 --scramble R+Q                         | unknown move 'Q'
            3 | solve puzzle8 2 1 3 4 5 6 7 8 0                    | wrong parity
            4 | solve puzzle8 8 6 7 2 5 4 3 0 1 --max-nodes 5      | raise --max-nodes
            2 | solve cube3 --scramble R --weight -1               | --weight must be a number from 0
            2 | solve cube3 --scramble R --batch 1.5               | --batch must be a whole number
            2 | solve cube3 --scramble R --timeout 10              | with a unit
            2 | solve cube3 --scramble R --effort bets             | did you mean 'best'?
            2 | solve cube3 --scramble R --set serch.weight=1      | did you mean 'search.weight'?
            2 | solve puzzle8 283164705 --goal 123804765 --search beam --set search.two-sided=true | puzzle8 is none
            2 | solve cube3 --scramble R --set seed                | key=value
            2 | solve cube3 --scramble R --model pom.xml           | pom.xml is not an Unscramble model
            2 | solve cube3 --scramble R --model absent            | no such file
            2 | solve cube3 --scramble R --model nosuch://a/b      | nosuch
            2 | solve cube3 U --model ../models/puzzle8.safetensors | a model for puzzle8, not for cube3
            2 | solve cube3 --scramble R --metric halv             | did you mean 'half'?
            2 | solve cube3 --scramble R --moves R,Q               | --moves: the moves must be faces
            2 | solve cube3 --scramble R --moves R2,U              | only in the half-turn metric
            2 | solve cube3 --scramble U --moves F,U --search beam | run cube3 --moves F,U
            3 | solve cube3 --scramble F --moves R,U               | U,R alone cannot solve
            2 | solve cube3 U --metric half --model ../models/cube3.safetensors | not for cube3 --metric half
            2 | solve puzzle8 123456780 --metric half              | --metric: unknown puzzle8 parameter
            2 | solve puzzle8 123456780 --goal 1+2                 | --goal: puzzle8 has 9 cells
            2 | solve cube3 --scramble R --set rules.metrik=half   | did you mean 'metric'?
            3 | solve puzzle15 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 | blank first; give such a goal with --goal
            2 | solve sokoban --scramble R                         | no scrambles
            2 | solve sokoban absent.xsb                           | no such file
            2 | train cube3 --out OUT --levels pom.xml             | cube3 has no levels
            2 | train sokoban --out OUT --levels absent            | no such file
            2 | model info ../LICENSE                              | not in the safetensors format
            2 | model export ../models/puzzle8.safetensors --onnx pom.xml | is not an .onnx file
            2 | solve cube3 --scramble R --set search.endgame=deep | auto, off, or a depth
            2 | solve cube3 --scramble R --set inference=int9      | did you mean 'int8'?
            2 | model                                              | subcommand
            2 | generate cube3 --count 0                           | --count must be
            2 | generate cube3 --count 1 --depth 5..2              | --depth must be
            2 | train cube3 --out OUT --network 512x128            | first/width/blocks
            2 | train cube3 --out OUT --examples many              | --examples must be
            2 | train cube3 --out OUT --master nowhere             | the master 'nowhere'
            2 | train cube3 --out pom.xml                          | it is a file
            2 | train cube3 --out OUT --engine vector --set network.batch-norm=true | no batch normalisation
            2 | solve cube2 --scramble R --search mcts             | this davi model has none; use --search bwas
            2 | solve cube2 --scramble R --search beam --set search.ranking=both | needs a policy head
            2 | solve puzzle8 123456780 --search mcts --heuristic classical | a classical baseline has none
            2 | solve cube3 --scramble R --search pushes           | is for sokoban
            2 | solve cube3 U --heuristic classical --model m      | when a model is given
            2 | run --out OUT --search mcts                        | a davi model has none
            2 | compare --out OUT --methods davi,polcy             | did you mean 'policy'?
            2 | compare --out OUT --methods davi,                  | --methods takes names
            2 | train sokoban --out OUT --method policy            | use davi, adi or selfplay
            2 | train sokoban --out OUT --method oracle            | such as cube2 or puzzle8
            2 | train cube3 --out OUT --method policy --set network.encoding=sticker-history | only --method selfplay
            2 | train cube2 --out OUT --method selfplay --set network.encoding=sticker-history | are for cube3
            2 | train cube3 --out OUT --config ../conf/paper/selfplay.conf --engine vector | cannot train the convolutional
            2 | tune cube3 --model ../models/puzzle8.safetensors   | a model for puzzle8, not for cube3
            2 | tune puzzle8 --model ../models/puzzle8.safetensors --out pom.xml | exists; give --out a new
            2 | tune puzzle8 --model m --set tune.weights=1,x      | numbers from 0 to 100
            2 | train cube3 --out OUT --from ../models/puzzle8.safetensors | a model for puzzle8, not for cube3
            2 | train cube3 --out OUT --method lipschitz --engine dl4j | needs --engine vector
            2 | train sokoban --out OUT --method relay             | needs moves that can be undone
            2 | train puzzle8 --out OUT --set train.bypass=64      | no units to learn with
            2 | train puzzle8 --out OUT --set train.bypass=2 --engine dl4j | train.bypass needs --engine vector
            2 | train puzzle8 --out OUT --set train.bypass=2 --set train.tie-weights=true | does not go with
            2 | solve cube3 --scramble R --set search.anytime=yes  | search.anytime must be a whole number
            2 | tune puzzle8 --model ../models/puzzle8.safetensors --out pom.xml/m | cannot write pom.xml/m
            2 | solve puzzle8 --file ../models/puzzle8.safetensors  | is not text
            2 | solve puzzle8 --file K\ufffdse.tsv                  | set LC_ALL
            2 | serve --port 80000                                 | --port must be
            2 | report OUT                                         | is not a folder
            2 | analyse puzzle8 --out OUT --tests absent           | no such file
            2 | run --out OUT --tests absent                       | no such file
            2 | run --out OUT --weight heavy                       | --weight must be
            """)
    void aMistakeGetsOneLineAndItsExitCodeAndWritesNothing(int code, String command, String cause) {
        Run run = Run.of(Stream.of(command.split(" "))
                .map(word -> word.equals("OUT") ? folder.resolve("out") : word.replace('+', ' '))
                .toArray());
        assertThat(run.err()).hasLineCount(1).contains(cause);
        assertThat(run.code()).isEqualTo(code);
        assertThat(run.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }
}

package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Goals, wildcards, other people's solutions and the options, as a user meets them. */
class VerdictsTest {
    private static final String RING = """
            {"central_state": "rrggb", "generators": {"L": [1, 2, 3, 4, 0], "R": [4, 0, 1, 2, 3], "X": [1, 0, 2, 3, 4]}}""";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            R U | UUUUUUUUU RRR?R???? ????F???? F???D???? ????L???? ????B???? | 3 | ""
            F R | ????U???? ????R??R? ????F???? ????DD??? ????L???? ????B???? | 0 | R'
            """)
    void aPartialGoalOfACubeIsJudgedWithItsOwnMoves(String scramble, String goal, int code, String moves) {
        Run run = Run.of("solve", "cube3", "--scramble", scramble, "--moves", "R,U", "--goal", goal);
        assertThat(run.code()).as(run.err()).isEqualTo(code);
        assertThat(run.out().strip()).isEqualTo(moves);
    }

    @Test
    void aLargeCubeThatFewMovesCannotSolveIsNoWrongCube() {
        assertThat(Run.of("solve", "cube4", "--moves", "R,U", "--scramble", "F 2D L B' 2R")
                        .code())
                .isEqualTo(3);
    }

    @Test
    void aGoalThatLeavesAChoiceTrainsThoughFewStatesFitIt() throws IOException {
        String shift = IntStream.range(0, 16)
                .mapToObj(at -> Integer.toString((at + 1) % 16))
                .collect(Collectors.joining(","));
        Path beads = file(
                "beads.json",
                "{\"central_state\": \"aabbccddeeffgghh\", \"generators\": {\"L\": [" + shift
                        + "], \"X\": [1,0,2,3,4,5,6,7,8,9,10,11,12,13,14,15]}}");
        Run run = Run.of(
                "train",
                beads,
                "--goal",
                "abcdefghabcdef??",
                "--examples",
                2000,
                "--network",
                "16/8/0",
                "--out",
                folder.resolve("out"));
        assertThat(run.code()).as(run.err()).isZero();
    }

    @Test
    void aGoalMayBeInAFile() throws IOException {
        Run run = Run.of("solve", "puzzle8", "123456780", "--goal", file("goal.txt", "1 2 3/4 5 0/7 8 6/"));
        assertThat(run.out()).isEqualTo("U\n");
        assertThat(run.err()).contains("Length 1, the shortest");
    }

    /** Each row has its shortest length in the column best. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '"', textBlock = """
            ring       ! initial_state,solution_state,num_wildcards,best/r;r;g;g;b,r;g;g;b;r,0,1/g;r;r;g;b,,2,0/g;b;r;r;g,g;?;?;?;?,,0
            puzzle8    ! state,goal,wildcards,best/123456780,123405786,,2/123456708,,2,0/213456780,,2,0/123405786,??345????,0,1/123456708,,,1
            cube3      ! scramble,goal,best/R U,UUFUUFUUFRRRRRRRRRFFDFFDFFDDDBDDBDDBLLLLLLLLLUBBUBBUBB,1/F2,,2
            lightsout3 ! state,goal,wildcards,best/000000000,110100000,,1/111010000,,4,0/010111011,,1,1
            """)
    void solveEvaluateAndVerifyHonourEachRowsGoalAndWildcards(String name, String table) throws IOException {
        Object puzzle = name.equals("ring") ? file("ring.json", RING) : name;
        Path tests = file("tests.csv", table);
        String tied = "0 won, " + (table.split("/", -1).length - 1) + " tied, 0 lost";
        Path solved = Files.writeString(
                folder.resolve("solved"),
                Run.of("solve", puzzle, "--file", tests, "--json", "--effort", "quick")
                        .out());
        assertThat(Run.of("verify", puzzle, "--tests", tests, "--results", solved)
                        .out())
                .contains("0 wrong", tied);
        assertThat(Run.of("evaluate", puzzle, "--tests", tests, "--effort", "quick", "--out", folder.resolve("out"))
                        .out())
                .contains(tied);
    }

    @Test
    void anOptimumThatIsBeatenIsWarnedOfAndABestLengthIsWon() throws IOException {
        Path tests = file("tests.csv", "id,state,optimal,best/a,123456708,3,3/b,123456078,2,1/c,213456780,,9");
        Run run = Run.of("evaluate", "puzzle8", "--tests", tests, "--out", folder.resolve("out"));
        assertThat(run.err())
                .contains("warning: a solution is shorter than the file's optimum", "'a', with 1 against 3");
        assertThat(run.out()).contains("1 won, 0 tied, 2 lost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '"', textBlock = """
            id,status,moves/p,Solved,U/q,fine,U/r,gave-up,U   ! 2 ! 0 right, 3 wrong, 0 without
            U/U/U                                             ! 2 ! 0 right, 3 wrong, 0 without
            B'/L D2/F'///                                     ! 0 ! 3 right, 0 wrong, 0 without
            B'//F'                                            ! 0 ! 2 right, 0 wrong, 1 without
            My answers/case_id;path/r;F'/p;B'/;               ! 0 ! 2 right, 0 wrong, 1 without
            id,status,moves/p,solved,/q,gave-up,              ! 2 ! 0 right, 1 wrong, 2 without
            B'/L D2/F'/U                                      ! 2 ! has only 3 states
            id,moves/0,B'/1,L D2                              ! 2 ! no row of the results is for a state
            """)
    void verifyJudgesEveryRowThatHasMoves(String results, int code, String expected) throws IOException {
        Path tests = file("tests.csv", "id,scramble/p,B/q,D2 L'/r,F");
        Run run = Run.of("verify", "cube3", "--tests", tests, "--results", file("results.txt", results));
        assertThat(run.out() + run.err()).contains(expected);
        assertThat(run.code()).isEqualTo(code);
    }

    @Test
    void anOptionDoesWhatItSaysOrSaysThatItDoesNot() {
        String untuned = "src/test/resources/format-1/run/model.safetensors";
        assertThat(Run.of(
                                "evaluate",
                                "puzzle8",
                                "--model",
                                untuned,
                                "--width",
                                7,
                                "--tests",
                                "src/test/resources/format-1/named.tsv",
                                "--out",
                                folder)
                        .err())
                .contains("beam", "width 7");
        assertThat(Run.of("solve", "puzzle8", "123456708", "--search", "bwas", "--width", 7)
                        .err())
                .contains("--width does nothing for the search bwas");
        assertThat(Run.of(
                                "solve",
                                "puzzle8",
                                "123456708",
                                "--model",
                                untuned,
                                "--model",
                                "../models/puzzle8.safetensors")
                        .err())
                .contains("--model is given more than once");
        assertThat(Run.of("solve", "tiles2x2", "1 2 0 3", "--solutions", 5).err())
                .contains("found only 2 of the 5 solutions");
    }
}

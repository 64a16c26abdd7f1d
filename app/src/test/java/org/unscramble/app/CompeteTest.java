package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzles;
import org.unscramble.env.permutation.PermutationPuzzle;

class CompeteTest {
    private static final String RING = "ring,\"{'l': [1, 2, 3, 4, 5, 0], 'x': [1, 0, 2, 3, 4, 5]}\"\n";

    @TempDir
    Path folder;

    private Run compete(Object... more) {
        return Run.of(Stream.concat(
                        Stream.of("compete", folder, "--out", folder.resolve("out"), "--master", "local[2]"),
                        Stream.of(more))
                .toArray());
    }

    private List<String> submission() throws IOException {
        return Files.readAllLines(folder.resolve("out/submission.csv"));
    }

    @Test
    void eachRowMeetsItsOwnGoalAndNoPuzzleStopsTheOthers() throws IOException {
        String huge =
                IntStream.range(0, 5000).mapToObj(at -> "" + (at + 1) % 5000).collect(Collectors.joining(", "));
        String labels = IntStream.range(0, 5000).mapToObj(at -> "N" + at).collect(Collectors.joining(";"));
        Files.writeString(
                folder.resolve("puzzle_info.csv"),
                "puzzle_type,allowed_moves\nhuge,\"{'r': [" + huge + "]}\"\n" + RING);
        Files.writeString(
                folder.resolve("puzzles.csv"),
                "\ufeffid,puzzle_type,solution_state,initial_state,num_wildcards\r\n"
                        + "9,huge," + labels + "," + labels.substring(3) + ";N0,0\r\n" + """
                0,ring,A;B;C;D;E;F,B;C;D;E;F;A,0
                1,ring,u;v;w;x;y;z,v;u;w;x;y;z,0
                2,ring,A;A;A;B;B;B,B;A;A;A;B;B,0
                3,ring,A;B;C;D;E;F,B;A;C;D;E;F,2
                4,ring,A;A;A;B;B;B,A;A;A;A;B;B,0
                """);
        Files.writeString(folder.resolve("best.csv"), "id,length\n0,1\n1,3\n2,0\n");
        Run run = compete();
        assertThat(run.code()).isEqualTo(4);
        assertThat(run.err())
                .contains(
                        "leaving out huge", "5000 positions", "the row 4 is invalid", "no solution for the rows 9, 4");
        assertThat(run.err())
                .as("one model for all goals whose labels differ")
                .contains("ring with a goal of 6 labels: 3 rows");
        assertThat(submission()).containsExactly("id,moves", "9,", "0,-l", "1,x", "2,l", "3,", "4,");
        assertThat(Files.readAllLines(folder.resolve("out/scores.csv"))).contains("ring,5,4,3,4,1,1,1");

        Path other = Files.writeString(folder.resolve("other.csv"), "id,moves\n9,-r\n0,l.l.l.l.l\n4,x\n");
        Run merged = compete("--merge", other, "--type", "huge");
        assertThat(merged.code()).isZero();
        assertThat(merged.err()).contains("do not solve the row 4");
        assertThat(submission()).containsExactly("id,moves", "9,-r", "0,-l", "1,x", "2,l", "3,", "4,");

        Files.copy(other, folder.resolve("out/submission.csv"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(compete().err()).contains("solve no row of this competition");
        assertThat(submission()).contains("4,x");
    }

    @Test
    void aLargePuzzleIsLearnedOnceAndAHigherEffortTakesThatModel() throws IOException {
        String flips = IntStream.rangeClosed(2, 20)
                .mapToObj(top -> "\"R" + top + "\":"
                        + IntStream.range(0, 20)
                                .map(at -> at < top ? top - 1 - at : at)
                                .boxed()
                                .toList())
                .collect(Collectors.joining(","));
        Files.writeString(
                folder.resolve("puzzle_info.json"),
                "{\"central_state\":" + IntStream.range(0, 20).boxed().toList() + ",\"generators\":{" + flips + "}}");
        Files.writeString(
                folder.resolve("test.csv"),
                "initial_state_id,initial_state\n7,\"9,8,7,6,5,0,1,2,3,4,10,11,12,13,14,15,16,17,18,19\"\n");
        Run first = compete("--examples", "2e4", "--effort", "quick", "--set", "run.tune=false");
        assertThat(first.err()).contains("Training a");
        assertThat(submission()).containsExactly("initial_state_id,path", "7,R10.R5");
        assertThat(compete("--effort", "normal").err())
                .contains("Solving 1 state")
                .doesNotContain("Training a");
    }

    /** The two goals tell the same pieces apart, since a piece is two positions that never part. */
    @Test
    void goalsThatMakeOnePuzzleShareAModel() throws IOException {
        String flips = IntStream.rangeClosed(2, 14)
                .mapToObj(top -> "'" + top + "': "
                        + IntStream.range(0, 28)
                                .map(at -> at < 2 * top ? 2 * (top - 1 - at / 2) + at % 2 : at)
                                .boxed()
                                .toList())
                .collect(Collectors.joining(", "));
        Files.writeString(folder.resolve("puzzle_info.csv"), "puzzle_type,allowed_moves\nstack,\"{" + flips + "}\"\n");
        StringBuilder rows = new StringBuilder("id,puzzle_type,solution_state,initial_state,num_wildcards\n");
        for (int positions = 1; positions <= 2; positions++) {
            int each = positions;
            List<String> goal =
                    IntStream.range(0, 28).mapToObj(at -> "N" + at / each).toList();
            String start = IntStream.range(0, 28)
                    .mapToObj(at -> goal.get(at < 10 ? 2 * (4 - at / 2) + at % 2 : at))
                    .collect(Collectors.joining(";"));
            rows.append(each + ",stack," + String.join(";", goal) + "," + start + ",0\n");
        }
        Files.writeString(folder.resolve("puzzles.csv"), rows);
        Run run = compete(
                "--examples", "2e4", "--effort", "quick", "--set", "search.max-nodes=1e5", "--set", "run.tune=false");
        assertThat(run.err()).containsOnlyOnce("Training a").contains("an earlier puzzle in other terms");
        assertThat(submission()).containsExactly("id,moves", "1,5", "2,5");
    }

    @Test
    void aBlankLineIsPassedOverAndAnErrorNamesItsRow() throws IOException {
        Files.writeString(folder.resolve("puzzle_info.csv"), "puzzle_type,allowed_moves\n  \n" + RING);
        Files.writeString(
                folder.resolve("puzzles.csv"),
                "id,puzzle_type,solution_state,initial_state,num_wildcards\n,,,,\n7,ring,A;A;A;B;B;B,A;A;A;B;B;B,two\n");

        assertThat(compete().err()).contains("has 'two' in the row '7'");
    }

    @Test
    void aFolderOfAnotherKindIsRefused() {
        Run run = compete();
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("neither puzzle_info.csv");
    }

    /** Its positions are shuffled, its moves renamed and reordered, and its labels all differ. */
    @Test
    void aShippedPuzzleInOtherTermsGetsItsModel() throws IOException {
        var cube = (PermutationPuzzle) Puzzles.named("cube3");
        int[] shuffle = Permutations.random(54, new SplittableRandom(1));
        int[] order = Permutations.random(12, new SplittableRandom(2));
        String generators = IntStream.range(0, 12)
                .mapToObj(move -> "\"t" + move + "\":"
                        + Arrays.toString(Permutations.invert(Permutations.compose(
                                Permutations.compose(Permutations.invert(shuffle), cube.moves.motions.get(order[move])),
                                shuffle))))
                .collect(Collectors.joining(","));
        Path file = Files.writeString(folder.resolve("mine.json"), "{\"generators\":{" + generators + "}}");
        Path tests = Files.writeString(
                folder.resolve("tests.tsv"),
                Run.of("generate", file, "--count", 3).out());
        Run run = Run.of(
                "evaluate",
                file,
                "--tests",
                tests,
                "--out",
                folder.resolve("out"),
                "--effort",
                "quick",
                "--master",
                "local[2]");
        assertThat(run.err()).contains("mine.json is cube3 in other terms");
        // Far beyond a search without a model, and beyond one whose policy had the wrong moves.
        assertThat(run.out()).containsPattern("Solved 3 of 3, in 2[0-5]\\.");
        assertThat(Run.of("solve", file, "--moves", "t0,t1,t2", "--scramble", "t0")
                        .err())
                .contains("from both ends");
    }
}

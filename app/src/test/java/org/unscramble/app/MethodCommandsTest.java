package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MethodCommandsTest {
    @TempDir
    Path folder;

    private Run run(String command) {
        Run run = Run.of((Object[]) command.replace("DIR", folder.toString()).split(" "));
        assertThat(run.code()).as(run.err()).isZero();
        return run;
    }

    /** Without learning, 300 nodes would not reach a cube that is five turns out. */
    @ParameterizedTest
    @ValueSource(strings = {"policy", "adi", "selfplay", "depth2"})
    void eachMethodLearnsAndItsModelWorksWithEverySearchThatItsHeadsAllow(String method) {
        run(
                "train cube2 --out DIR --examples 2.5e5 --network 256/32/1 --set train.batch=128 --set train.averaging-period=20"
                        + " --set frozen.max-age=20 --set davi.max-scramble=6 --method " + method);
        String solve =
                "solve cube2 --scramble RUF'RU --model DIR/model.safetensors --max-nodes 300 --batch 1 --width 4 --set search.endgame=off --search ";
        for (String search : method.equals("depth2")
                ? List.of("bwas", "beam", "idastar")
                : List.of("bwas", "beam", "mcts", "mcts --set search.backup=mean")) {
            assertThat(run(solve + search).out()).as(search).isEqualTo("U' R' F U' R'\n");
        }
    }

    @Test
    void aBaselineNeedsNoModelAndIsNamedInTheResults() throws IOException {
        Files.writeString(folder.resolve("tests"), "8 6 7 2 5 4 3 0 1\n");
        assertThat(run("evaluate puzzle8 --tests DIR/tests --out DIR/out --search idastar")
                        .out())
                .contains("Solved 1 of 1, in 31.00 moves");
        assertThat(folder.resolve("out/summary.json"))
                .content()
                .contains("additive pattern databases", "\"model\" : null");
        assertThat(folder.resolve("out/report.html")).content().contains("additive pattern databases");
        assertThat(run("solve puzzle8 --file DIR/tests --heuristic classical --search bwas --weight 1 --batch 1")
                        .out())
                .startsWith("0\tsolved\t31\t");
        assertThat(run("solve lightsout5 1111111111111111111111111 --search idastar --json")
                        .out())
                .contains("\"length\":15,");
    }

    @Test
    void compareGivesEachMethodTheSameStatesAndResumes() {
        String command =
                "compare puzzle8 --methods oracle,adi --out DIR --limit 2 --max-nodes 5000 --set train.examples=2e4";
        String table = run(command).out();
        assertThat(table)
                .contains(
                        "| Scramble | oracle | adi |",
                        "| 9 | 2 of 2; 9.00;",
                        "| full |",
                        "mcts, max backup",
                        "at most 5000 nodes");
        assertThat(folder.resolve("comparison.md")).hasContent(table);
        assertThat(folder.resolve("adi/random/random-2.tsv"))
                .hasSameBinaryContentAs(folder.resolve("oracle/random/random-2.tsv"));
        Run again = run(command);
        assertThat(again.out()).isEqualTo(table);
        assertThat(again.err()).doesNotContain("Solving");
    }
}

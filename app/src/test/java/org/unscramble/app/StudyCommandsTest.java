package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.search.model.Model;

class StudyCommandsTest {
    @TempDir
    Path folder;

    private Run run(String command) {
        Run run = Run.of((Object[]) command.replace("DIR", folder.toString()).split(" "));
        assertThat(run.code()).as(run.err()).isZero();
        return run;
    }

    private static Model read(Path file) throws IOException {
        try (var in = Files.newInputStream(file)) {
            return Model.read(in);
        }
    }

    @Test
    void tuneStoresSearchesThatSolveUsesUnlessASearchIsNamed() throws IOException {
        Path old = Path.of("../search/src/test/resources/format-1/model.safetensors");
        run("tune puzzle8 --model " + old
                + " --out DIR/tuned --set tune.weights=0.2 --set search.endgame=off --set tune.time.quick=30ms"
                + " --set tune.states.quick=2 --set tune.states.normal=0 --set tune.states.best=0");
        Model tuned = read(folder.resolve("tuned"));
        assertThat(tuned.network().parameters()).isEqualTo(read(old).network().parameters());
        assertThat(tuned.efforts().values())
                .allMatch(search -> search.settings().anytime() > 1);
        String solve = "solve puzzle8 867254301 --json --set search.endgame=off --model DIR/tuned";
        assertThat(run(solve).out()).contains("\"length\":31,");
        assertThat(run(solve + " --weight 0 --batch 1").out()).doesNotContain("\"length\":31,");
        assertThat(run("analyse puzzle8 --out DIR/a --model DIR/tuned --limit 1 --set analysis.scrambles=0 --width 7")
                        .err())
                .contains("beam, width 7, ranking value, at most");
        assertThat(run("analyse puzzle8 --out DIR/a --model DIR/tuned --limit 1 --set analysis.scrambles=0 --batch 7")
                        .err())
                .contains("batch 7, at most");
    }

    /** With exact distances for a guide, the figures are known. */
    @Test
    void analyseFindsNoOverestimateAndEqualMirrorsForAnExactGuide() throws IOException {
        run(
                "analyse lightsout3 --out DIR --heuristic classical --search bwas --batch 1 --limit 10 --set analysis.grid.batches=1,5");
        var json = new ObjectMapper().readTree(folder.resolve("analysis.json").toFile());
        assertThat(json.at("/estimates/share_not_over").asDouble()).isOne();
        assertThat(json.at("/estimates/states")).hasSize(210);
        assertThat(json.at("/mirror").toString())
                .isEqualTo("{\"pairs\":10,\"share_symmetric\":1.0,\"share_same_length\":1.0}");
        assertThat(json.at("/grid"))
                .hasSize(12)
                .allMatch(cell -> cell.path("solved").asInt() == 5);
        assertThat(run("report DIR DIR/. --out DIR/both.html").out()).contains("both.html");
        assertThat(folder.resolve("report.html")).content().contains("Nodes by λ and N");
    }

    @Test
    void theLipschitzMethodLearnsHowFarTilesAreAndValueIterationGoesOnFromIt() throws IOException {
        run(
                "train puzzle8 --out DIR/a --method lipschitz --network 64/32/1 --examples 4e5 --set network.encoding=coordinates --set lipschitz.lift=0.01"
                        + " --set train.centre-inputs=true --set train.workers=1 --set train.batch=128 --set train.averaging-period=200");
        run("train puzzle8 --out DIR/b --from DIR/a/model.safetensors --method davi --examples 1000");
        run(
                "train puzzle8 --out DIR/grown --from DIR/b/model.safetensors --network 96/40/2 --examples 1000 --set davi.policy-temperature=1");
        assertThat(run("model info DIR/grown/model.safetensors").out()).contains("96/40/2", "cost,policy");
        for (String stage : new String[] {"a", "b", "grown"}) {
            Model model = read(folder.resolve(stage + "/model.safetensors"));
            float[] costToGo = new float[2];
            // 2 and 31 moves from the goal.
            byte[] states = {1, 2, 3, 4, 0, 6, 7, 5, 8, 8, 6, 7, 2, 5, 4, 3, 0, 1};
            model.heuristics().get().estimate(states, 0, 2, costToGo);
            assertThat(costToGo[0]).isBetween(1f, 6f);
            assertThat(costToGo[1]).isBetween(17f, 35f);
        }
        assertThat(run("model info DIR/b/model.safetensors").out()).contains("64/32/1", "coordinates", "401024");
        assertThat(Run.of(
                                "train",
                                "puzzle8",
                                "--out",
                                folder.resolve("c"),
                                "--from",
                                folder.resolve("a/model.safetensors"),
                                "--network",
                                "8/8/1")
                        .err())
                .contains("is a 64/32/1 coordinates network of a cost alone, but the settings ask for a 8/8/1");
    }

    /** As the recipes of the large boards do. */
    @Test
    void aRelayOnWindowsCorrectsARoughEstimateUntilANarrowBeamSolves() {
        run("train puzzle8 --out DIR/a --method lipschitz --network 4/4/0 --examples 4e5 --set lipschitz.lift=0.01"
                + " --set train.centre-inputs=true --set train.workers=1 --set train.batch=128"
                + " --set train.averaging-period=400 --set train.learning-rate=0.01");
        run("train puzzle8 --out DIR/b --from DIR/a/model.safetensors --method relay --network 32/16/0 --examples 3e5"
                + " --set network.encoding=windows --set train.bypass=4 --set train.learning-rate=0.003"
                + " --set train.averaging-period=100 --set frozen.max-age=100");
        assertThat(run("solve puzzle8 8 6 7 2 5 4 3 0 1 --model DIR/b/model.safetensors --json --width 16"
                                + " --set search.endgame=off")
                        .out())
                .contains("\"length\":31,");
    }
}

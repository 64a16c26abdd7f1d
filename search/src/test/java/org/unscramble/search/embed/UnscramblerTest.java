package org.unscramble.search.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unscramble.env.Puzzles;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.Status;
import org.unscramble.search.model.Model;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.solver.SearchRequest;

class UnscramblerTest {
    @Test
    void aScaleMultipliesTheNodesAndTheWidthUpToTheWidestBeam() throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("../models/cube4.safetensors"))) {
            var efforts = Model.read(in).efforts();
            SearchSettings usual = SearchRequest.USUAL.appliedTo(efforts).settings();
            SearchSettings tenfold = SearchRequest.USUAL
                    .with(Map.of("scale", 10))
                    .appliedTo(efforts)
                    .settings();
            assertThat(tenfold.anytime()).isEqualTo(10 * usual.anytime());
            assertThat(tenfold.algorithm())
                    .extracting("width")
                    .isEqualTo(10 * ((BeamSearch.Settings) usual.algorithm()).width());
            assertThat(SearchRequest.USUAL
                            .with(Map.of("scale", "1e6"))
                            .appliedTo(efforts)
                            .settings()
                            .algorithm())
                    .extracting("width")
                    .isEqualTo(100_000_000);
        }
    }
    /** One of the two states that take 31 moves. */
    private static final String FAR = "8 6 7 2 5 4 3 0 1";

    private static Unscrambler tiles() throws IOException {
        return Unscrambler.load(Path.of("../models/puzzle8.safetensors"));
    }

    @Test
    void aBatchIsSolvedWithTheCallersOwnHeuristicAndSettings() {
        Estimator misplaced = (states, from, to, costToGo) -> IntStream.range(from, to)
                .forEach(i -> costToGo[i] = (float) IntStream.range(0, 9)
                        .filter(cell -> states[9 * i + cell] != 0 && states[9 * i + cell] != cell + 1)
                        .count());
        Unscrambler own = Unscrambler.of(Puzzles.named("puzzle8"), misplaced)
                .withSearch(Map.of("weight", 1, "batch", 1, "endgame", "off"));
        assertThat(own.solveAll(List.of(FAR, "1 2", "123456708"), Effort.QUICK))
                .extracting(Result::id, Result::length)
                .containsExactly(tuple("0", 31), tuple("1", null), tuple("2", 1));
        assertThat(own.estimateAll(List.of(FAR, "123456780"))).containsExactly(7, 0);
        assertThat(own.withSearch(Map.of("max-nodes", 50))
                        .solve(FAR, Effort.BEST)
                        .nodes())
                .isEqualTo(50);
        assertThatThrownBy(() -> own.withSearch(Map.of("widht", 5))).hasMessageContaining("did you mean 'width'");
    }

    @Test
    void threadsMayShareOne() throws IOException {
        Unscrambler tiles = tiles().withTimeout(ChronoUnit.FOREVER.getDuration());
        assertThat(IntStream.range(0, 16)
                        .parallel()
                        .mapToObj(i -> tiles.solve(FAR, Effort.NORMAL).length()))
                .containsOnly(31);
        assertThat(tiles.estimate("1 2 3 4 0 6 7 5 8")).isCloseTo(2, within(1.0));
    }

    @Test
    void wrongInputAndLimitsAreResults() throws IOException {
        Unscrambler tiles = tiles();
        assertThat(tiles.solve("1 2", Effort.QUICK).status()).isEqualTo(Status.INVALID);
        assertThat(tiles.solve("213456780", Effort.QUICK).status()).isEqualTo(Status.UNSOLVABLE);
        assertThat(tiles.withTimeout(Duration.ZERO).solve(FAR, Effort.BEST).message())
                .startsWith("out of time");
        assertThat(tiles.withMemory(1).solve(FAR, Effort.BEST).message()).startsWith("out of memory");
        assertThatThrownBy(() -> Unscrambler.load(Path.of("pom.xml")))
                .hasMessageStartingWith("pom.xml is not an Unscramble model");
    }

    /** This module's class path has no Spark. */
    @Test
    void theManualsExampleCompilesAndSolves() throws Exception {
        Path example = Path.of("examples/embedding/SolveCube.java");
        assertThat(Path.of("../docs/embedding.md"))
                .content(StandardCharsets.UTF_8)
                .contains(Files.readString(Path.of("..").resolve(example)));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "@conf/jvm.options",
                        "-cp",
                        System.getProperty("java.class.path"),
                        example.toString(),
                        "R U2 F'")
                .directory(Path.of("..").toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(process.getInputStream()).asString(StandardCharsets.UTF_8).endsWith("F U2 R'\n");
        assertThat(process.waitFor()).isZero();
    }
}

package org.unscramble.search.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.search.Budget;
import org.unscramble.search.Outcome;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.Assemblies;

class CpuNetworkTest {
    private static Model shipped(String name) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("../models", name + ".safetensors"))) {
            return Model.read(in);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube3", "puzzle15"})
    void eightBitsAreChosenOnlyForALongSearchAndAnAccurateCopy(String name) throws IOException {
        Model model = shipped(name);
        assertThat(CpuNetwork.fastest(model.features(), model.network(), 1_000_000)
                        .description())
                .contains("8-bit");
        assertThat(CpuNetwork.fastest(model.features(), model.network(), 100).description())
                .doesNotContain("8-bit");
        assertThat(CpuNetwork.fastest(model.features(), model.network().scaled(100), 1_000_000)
                        .description())
                .doesNotContain("8-bit");
    }

    @Test
    void aSearchInEightBitsIsTheSameOnAnyNumberOfThreads() throws IOException {
        Model model = shipped("puzzle15");
        CpuNetwork network = CpuNetwork.inEightBits(model.features(), model.network());
        byte[] start = model.puzzle().randomState(new SplittableRandom(1));
        var outcomes = IntStream.of(1, 2, 5)
                .mapToObj(threads -> (Outcome.Solved) Assemblies.create(
                                model.effort("quick").settings(), model.puzzle(), 0, network::heuristic, threads)
                        .search(start, Budget.sharingHeap(1_000_000, Budget.NO_TIMEOUT, 1)))
                .toList();
        assertThat(outcomes)
                .allSatisfy(outcome ->
                        assertThat(outcome).usingRecursiveComparison().isEqualTo(outcomes.get(0)));
    }
}

package org.unscramble.search.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;
import org.unscramble.search.Policy;

class ModelTest {
    /** Written by the first release. Never write it again. */
    private static Model version1(String name) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("src/test/resources/format-1", name + ".safetensors"))) {
            return Model.read(in);
        }
    }

    private static Model version1() throws IOException {
        return version1("model");
    }

    @Test
    void aVersion1ModelWithAPolicyComputesWhatNumPyDoes() throws IOException {
        Model model = version1("model-with-policy");
        assertThat(model.describeHeads()).isEqualTo("reward,policy");
        assertThat(model.effort("quick").toString()).contains("mcts", "mean");
        float[] costToGo = new float[1];
        float[] logProbabilities = new float[4];
        Policy policy = model.heuristics().get().policy().orElseThrow();
        policy.predict(new byte[] {8, 6, 7, 2, 5, 4, 3, 0, 1}, 0, 1, costToGo, logProbabilities);
        assertThat(costToGo[0]).isCloseTo(11.53327f, within(1e-3f));
        assertThat(logProbabilities)
                .containsExactly(new float[] {-1.58848f, -1.17404f, -1.55498f, -1.28933f}, within(1e-4f));
    }

    @Test
    void aVersion1ModelOpensWholeAndComputesWhatNumPyDoes() throws IOException {
        Model model = version1();
        assertThat(model.puzzle().name()).isEqualTo("puzzle8");
        assertThat(model.describeTraining()).isEqualTo("davi on a 16/8/1 network, 1,280 examples, seed 1");
        assertThat(model.effort("quick")).hasToString("bwas, weight 0.8, batch 10, at most 1000000 nodes");
        float[] costToGo = new float[1];
        model.heuristics().get().estimate(new byte[] {8, 6, 7, 2, 5, 4, 3, 0, 1}, 0, 1, costToGo);
        assertThat(costToGo[0]).isCloseTo(5.50746f, within(1e-4f));
    }

    private static TensorFile version2() throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("src/test/resources/format-2/model.safetensors"))) {
            return Model.FORMAT.read(in);
        }
    }

    /** The checksum is that of the file of version 1 which the training wrote. */
    @Test
    void aVersion2ModelOpensWhole() throws IOException {
        Model model = Model.of(version2());
        assertThat(model.toFile().checksum())
                .isEqualTo("sha256:ee93a3cd9f8b796201483b24e285e3dfcc6761dc8efba6308d9564d4352821a8");
        assertThat(model.toCompactFile().checksum()).isEqualTo(version2().checksum());
    }

    @ParameterizedTest
    @ValueSource(strings = {"first.rows", "first.orders", "first.choices"})
    void aCompactLayerWhosePartsDoNotFitIsCorrupt(String name) throws IOException {
        TensorFile file = version2();
        Tensor whole = file.tensor(name);
        file.tensors().put(name, new Tensor(whole.type(), List.of(1, 1), new byte[4]));
        assertThatThrownBy(() -> Model.of(file)).hasMessageContaining("do not fit one another");
    }

    /** A finished evaluation knows its model by this. */
    @ParameterizedTest
    @ValueSource(strings = {"cube3", "puzzle24", "lightsout7", "sokoban"})
    void aReleasedModelKeepsItsChecksum(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of("../models", name + ".safetensors"));
        assertThat(Model.read(new ByteArrayInputStream(bytes)).toFile().checksum())
                .isEqualTo(Model.FORMAT.read(new ByteArrayInputStream(bytes)).checksum());
    }

    @Test
    void aModelComesBackAsItWasWritten() throws IOException {
        Model model = version1();
        var bytes = new ByteArrayOutputStream();
        model.toFile().write(bytes);
        Model again = Model.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertThat(again.network().parameters()).isEqualTo(model.network().parameters());
        assertThat(again.provenance()).isEqualTo(model.provenance());
        assertThat(again.efforts()).isEqualTo(model.efforts());
    }
}

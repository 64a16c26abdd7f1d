package org.unscramble.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.app.Run;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;
import org.unscramble.search.model.Model;

class ImportCommandTest {
    private static final Path SHIPPED = Path.of("../models/cube3-half.safetensors");

    @TempDir
    Path folder;

    private static Tensor transposed(Tensor tensor) {
        if (tensor.shape().size() == 1) {
            return tensor;
        }
        int rows = tensor.shape().get(0);
        int columns = tensor.shape().get(1);
        float[] values = tensor.floats();
        float[] turned = new float[values.length];
        for (int at = 0; at < values.length; at++) {
            turned[at] = values[at % rows * columns + at / rows];
        }
        return new Tensor("F32", List.of(columns, rows), Tensor.of(turned).bytes());
    }

    private Run imported(String encoding, Consumer<Map<String, Tensor>> change) throws IOException {
        try (var in = Files.newInputStream(SHIPPED);
                var out = Files.newOutputStream(folder.resolve("weights"))) {
            var tensors = new TreeMap<>(Model.FORMAT.read(in).tensors());
            change.accept(tensors);
            new TensorFile(Map.of(), tensors).write(out);
        }
        return Run.of(
                "model",
                "import",
                folder.resolve("weights"),
                "--puzzle",
                "cube3",
                "--metric",
                "half",
                "--encoding",
                encoding,
                "--out",
                folder.resolve("model"));
    }

    private static String estimate(Path model) {
        return Run.of("estimate", "cube3", "--metric", "half", "--scramble", "R U2 F'", "--json", "--model", model)
                .out();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void weightsInEitherLayoutGiveTheSameEstimates(boolean asInPyTorch) throws IOException {
        Run run = imported(
                "relations",
                tensors -> tensors.replaceAll((name, tensor) -> asInPyTorch ? transposed(tensor) : tensor));
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(estimate(folder.resolve("model"))).contains("policy").isEqualTo(estimate(SHIPPED));
        assertThat(imported("relations", tensors -> {}).err()).contains("exists");
    }

    @Test
    void aRefusalNamesTheTensor() throws IOException {
        assertThat(imported("pieces", tensors -> {}).err())
                .contains("first.weight is F32 of shape [1056, 1024], and should be F32 of shape [480, 1024]");
        assertThat(imported("relations", tensors -> tensors.remove("block0.b.bias"))
                        .err())
                .contains("lacks the tensor block0.b.bias");
        assertThat(imported("relations", tensors -> tensors.put("norm.weight", Tensor.of(new float[1])))
                        .err())
                .contains("norm.weight");
        assertThat(imported("relations", tensors -> tensors.put("value.bias", Tensor.of(new float[] {Float.NaN})))
                        .err())
                .contains("value.bias has values that are not finite");
        assertThat(folder.resolve("model")).doesNotExist();
    }
}

package org.unscramble.network.onnx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Network;

/** A dense network in fp32 and standard operators, from {@code input} to {@code value} and perhaps {@code policy}. */
public final class OnnxExport {
    private OnnxExport() {}

    public static byte[] of(Network network, Map<String, String> metadata) {
        Architecture architecture = network.architecture();
        if (!architecture.isDense()) {
            throw new IllegalArgumentException("a convolutional network");
        }
        Graph graph = new Graph();
        String input = graph.input("input", architecture.inputs());
        List<String> results = new ArrayList<>();
        for (Layer layer : architecture.layers()) {
            String name = layer.name();
            float[] weights = Arrays.copyOfRange(network.parameters(), layer.weightsAt(), layer.biasesAt());
            float[] biases = Arrays.copyOfRange(network.parameters(), layer.biasesAt(), layer.end());
            String sums = graph.apply(
                    "Gemm",
                    name,
                    layer.source() == Architecture.INPUT ? input : results.get(layer.source()),
                    graph.constant(name + ".weight", weights, layer.inputs(), layer.outputs()),
                    graph.constant(name + ".bias", biases, layer.outputs()));
            if (layer.isHead()) {
                graph.output(sums, layer.outputs());
            } else {
                sums = layer.closesBlock()
                        ? graph.apply("Add", name + ".sum", sums, results.get(results.size() - 2))
                        : sums;
                results.add(graph.apply("Relu", name + ".relu", sums));
            }
        }
        return graph.toModel(metadata);
    }
}

package org.unscramble.network.onnx;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;

/** Builds an ONNX model. Methods return the name of the value that they add. Field numbers are those of onnx.proto. */
final class Graph {
    private static final int FLOAT = 1;

    private static final int IR_VERSION = 7;
    private static final int OPERATOR_SET = 13;

    private final Message graph = new Message().add(2, "unscramble");

    /** A matrix with a row for each state. */
    String input(String name, int columns) {
        graph.add(11, matrix(name, columns));
        return name;
    }

    void output(String name, int columns) {
        graph.add(12, matrix(name, columns));
    }

    String constant(String name, float[] values, int... shape) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        Message tensor = new Message();
        for (int size : shape) {
            tensor.add(1, size);
        }
        graph.add(5, tensor.add(2, FLOAT).add(8, name).add(9, bytes.array()));
        return name;
    }

    String apply(String operator, String result, String... operands) {
        Message node = new Message();
        for (String operand : operands) {
            node.add(1, operand);
        }
        graph.add(1, node.add(2, result).add(3, result).add(4, operator));
        return result;
    }

    byte[] toModel(Map<String, String> metadata) {
        Message model = new Message().add(1, IR_VERSION).add(2, "unscramble").add(7, graph);
        model.add(8, new Message().add(1, "").add(2, OPERATOR_SET));

        new TreeMap<>(metadata)
                .forEach((key, value) -> model.add(14, new Message().add(1, key).add(2, value)));
        return model.toBytes();
    }

    private static Message matrix(String name, int columns) {
        Message shape = new Message().add(1, new Message().add(2, "states")).add(1, new Message().add(1, columns));
        Message tensor = new Message().add(1, FLOAT).add(2, shape);
        return new Message().add(1, name).add(2, new Message().add(1, tensor));
    }
}

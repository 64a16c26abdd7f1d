package org.unscramble.network.onnx;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;

/** Builds an ONNX model. Methods return the name of the value that they add. Field numbers are those of onnx.proto. */
final class Graph {
    static final int FLOAT = 1;
    static final int UINT8 = 2;
    static final int INT8 = 3;
    static final int INT32 = 6;

    private static final int IR_VERSION = 7;
    private static final int OPERATOR_SET = 13;
    private static final String RUNTIME_DOMAIN = "com.microsoft";

    private final Message graph = new Message().add(2, "unscramble");
    private boolean needsRuntime;

    /** A matrix with a row for each state. */
    String input(String name, int type, int columns) {
        graph.add(11, matrix(name, type, columns));
        return name;
    }

    void output(String name, int columns) {
        graph.add(12, matrix(name, FLOAT, columns));
    }

    String constant(String name, int type, byte[] littleEndian, int... shape) {
        Message tensor = new Message();
        for (int size : shape) {
            tensor.add(1, size);
        }
        graph.add(5, tensor.add(2, type).add(8, name).add(9, littleEndian));
        return name;
    }

    String constant(String name, float[] values, int... shape) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return constant(name, FLOAT, bytes.array(), shape);
    }

    String constant(String name, int[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return constant(name, INT32, bytes.array(), values.length);
    }

    String apply(String operator, String result, String... operands) {
        graph.add(1, node(operator, result, operands));
        return result;
    }

    /** For an operator that only ONNX Runtime has. */
    String applyExtension(String operator, String result, String... operands) {
        graph.add(1, node(operator, result, operands).add(7, RUNTIME_DOMAIN));
        needsRuntime = true;
        return result;
    }

    byte[] toModel(Map<String, String> metadata) {
        Message model = new Message().add(1, IR_VERSION).add(2, "unscramble").add(7, graph);
        model.add(8, new Message().add(1, "").add(2, OPERATOR_SET));
        if (needsRuntime) {
            model.add(8, new Message().add(1, RUNTIME_DOMAIN).add(2, 1));
        }
        new TreeMap<>(metadata)
                .forEach((key, value) -> model.add(14, new Message().add(1, key).add(2, value)));
        return model.toBytes();
    }

    private static Message node(String operator, String result, String... operands) {
        Message node = new Message();
        for (String operand : operands) {
            node.add(1, operand);
        }
        return node.add(2, result).add(3, result).add(4, operator);
    }

    private static Message matrix(String name, int type, int columns) {
        Message shape = new Message().add(1, new Message().add(2, "states")).add(1, new Message().add(1, columns));
        Message tensor = new Message().add(1, type).add(2, shape);
        return new Message().add(1, name).add(2, new Message().add(1, tensor));
    }
}

package org.unscramble.network.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;

/** An array as safetensors stores it: a type's name, a shape, and little-endian bytes in row-major order. */
public record Tensor(String type, List<Integer> shape, byte[] bytes) {
    static final String FLOATS = "F32";

    public static Tensor of(float[] values) {
        return of(values, 0, List.of(values.length));
    }

    public static Tensor of(byte[] bytes) {
        return new Tensor("U8", List.of(bytes.length), bytes);
    }

    static Tensor of(float[] values, int at, List<Integer> shape) {
        int count = shape.stream().reduce(1, Math::multiplyExact);
        Tensor tensor = new Tensor(FLOATS, shape, new byte[Math.multiplyExact(count, Float.BYTES)]);
        tensor.view().put(values, at, count);
        return tensor;
    }

    public float[] floats() {
        float[] values = new float[bytes.length / Float.BYTES];
        view().get(values);
        return values;
    }

    private FloatBuffer view() {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    }
}

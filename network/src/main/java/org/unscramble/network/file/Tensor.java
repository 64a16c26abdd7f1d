package org.unscramble.network.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.Stream;

/** An array as safetensors stores it: a type's name, a shape, and little-endian bytes in row-major order. */
public record Tensor(String type, List<Integer> shape, byte[] bytes) {
    static final String FLOATS = "F32";
    static final String INTS = "I32";

    public static Tensor of(float[] values) {
        return of(values, 0, List.of(values.length));
    }

    public static Tensor of(byte[] bytes) {
        return new Tensor("U8", List.of(bytes.length), bytes);
    }

    static Tensor of(float[] values, int at, List<Integer> shape) {
        int count = shape.stream().reduce(1, Math::multiplyExact);
        Tensor tensor = new Tensor(FLOATS, shape, new byte[Math.multiplyExact(count, Float.BYTES)]);
        tensor.view().asFloatBuffer().put(values, at, count);
        return tensor;
    }

    /** Rows of one length, with the bits of a type of 32 bits. */
    static Tensor ofRows(String type, List<int[]> rows) {
        int columns = rows.get(0).length;
        Tensor tensor = new Tensor(
                type,
                List.of(rows.size(), columns),
                new byte[Math.multiplyExact(rows.size() * columns, Integer.BYTES)]);
        rows.forEach(tensor.view().asIntBuffer()::put);
        return tensor;
    }

    /** The reverse of {@link #ofRows}. */
    List<int[]> rows() {
        IntBuffer bits = view().asIntBuffer();
        int[][] rows = new int[shape.get(0)][shape.get(1)];
        Stream.of(rows).forEach(bits::get);
        return List.of(rows);
    }

    public float[] floats() {
        float[] values = new float[bytes.length / Float.BYTES];
        view().asFloatBuffer().get(values);
        return values;
    }

    private ByteBuffer view() {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}

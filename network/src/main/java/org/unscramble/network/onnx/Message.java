package org.unscramble.network.onnx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Writes a protocol buffer. The protobuf library would clash with the old one on a Spark cluster's class path. */
final class Message {
    private static final int NUMBER = 0;
    private static final int BYTES = 2;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Message add(int field, long number) {
        writeVarint(field << 3 | NUMBER);
        writeVarint(number);
        return this;
    }

    Message add(int field, byte[] bytes) {
        writeVarint(field << 3 | BYTES);
        writeVarint(bytes.length);
        out.writeBytes(bytes);
        return this;
    }

    Message add(int field, String text) {
        return add(field, text.getBytes(UTF_8));
    }

    Message add(int field, Message nested) {
        return add(field, nested.toBytes());
    }

    byte[] toBytes() {
        return out.toByteArray();
    }

    private void writeVarint(long number) {
        long rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
    }
}

package org.unscramble.jobs.devices;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import org.apache.spark.serializer.KryoRegistrator;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** ND4J's own registrator, but with arrays of floats copied in bulk. ND4J's serialiser takes them one float at a time. */
public final class ArrayRegistrator implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
        Gpus.advising(() -> new org.nd4j.kryo.Nd4jRegistrator().registerClasses(kryo));
        kryo.getRegistration(Nd4j.getBackend().getNDArrayClass()).setSerializer(new InBulk());
    }

    private static final class InBulk extends Serializer<INDArray> {
        private static final int FLOATS_AT_ONCE = 1 << 16;

        private final Serializer<INDArray> ofOtherTypes = new org.nd4j.kryo.Nd4jSerializer();

        @Override
        public void write(Kryo kryo, Output output, INDArray array) {
            boolean inBulk = array.dataType() == DataType.FLOAT && array.rank() > 0 && !array.isEmpty();
            output.writeBoolean(inBulk);
            if (!inBulk) {
                ofOtherTypes.write(kryo, output, array);
                return;
            }
            kryo.writeObject(output, array.shape());
            float[] values = Matrices.floats(array);
            ByteBuffer bytes = ByteBuffer.allocate(FLOATS_AT_ONCE * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = 0; at < values.length; at += FLOATS_AT_ONCE) {
                int count = Math.min(FLOATS_AT_ONCE, values.length - at);
                bytes.asFloatBuffer().put(values, at, count);
                output.writeBytes(bytes.array(), 0, count * Float.BYTES);
            }
        }

        @Override
        public INDArray read(Kryo kryo, Input input, Class<INDArray> type) {
            // The tasks in which DL4J sums its workers' arrays run no other code of ours, and would all use GPU 0.
            Gpus.bindDevice();
            if (!input.readBoolean()) {
                return ofOtherTypes.read(kryo, input, type);
            }
            long[] shape = kryo.readObject(input, long[].class);
            float[] values = new float[Math.toIntExact(LongStream.of(shape).reduce(1, Math::multiplyExact))];
            ByteBuffer bytes = ByteBuffer.allocate(FLOATS_AT_ONCE * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = 0; at < values.length; at += FLOATS_AT_ONCE) {
                int count = Math.min(FLOATS_AT_ONCE, values.length - at);
                input.readBytes(bytes.array(), 0, count * Float.BYTES);
                bytes.asFloatBuffer().get(values, at, count);
            }
            return Nd4j.create(values, shape, 'c');
        }
    }
}

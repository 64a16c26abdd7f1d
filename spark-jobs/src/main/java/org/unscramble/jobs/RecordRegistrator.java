package org.unscramble.jobs;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.apache.spark.serializer.KryoRegistrator;

/** Teaches Spark's Kryo 4 about records, whose final fields it cannot set. */
public final class RecordRegistrator implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
        kryo.addDefaultSerializer(Record.class, new ByComponents());
    }

    private static final class ByComponents extends Serializer<Record> {
        @Override
        public void write(Kryo kryo, Output output, Record value) {
            try {
                for (RecordComponent component : value.getClass().getRecordComponents()) {
                    Method accessor = component.getAccessor();
                    accessor.setAccessible(true);
                    kryo.writeClassAndObject(output, accessor.invoke(value));
                }
            } catch (ReflectiveOperationException e) {
                throw new KryoException(e);
            }
        }

        @Override
        public Record read(Kryo kryo, Input input, Class<Record> type) {
            Class<?>[] types = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            Object[] values = new Object[types.length];
            Arrays.setAll(values, i -> kryo.readClassAndObject(input));
            try {
                Constructor<Record> canonical = type.getDeclaredConstructor(types);
                canonical.setAccessible(true);
                return canonical.newInstance(values);
            } catch (ReflectiveOperationException e) {
                throw new KryoException(e);
            }
        }
    }
}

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
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Teaches Spark's Kryo 4 about records, whose final fields it cannot set. */
public final class RecordRegistrator implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
        kryo.addDefaultSerializer(Record.class, new ByComponents());
    }

    private record Form(List<Method> accessors, Constructor<?> canonical) {}

    private static final class ByComponents extends Serializer<Record> {
        /** Looking a form up takes longer than a small record does. */
        private static final ClassValue<Form> FORMS = new ClassValue<>() {
            @Override
            protected Form computeValue(Class<?> type) {
                List<Method> accessors = Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getAccessor)
                        .toList();
                accessors.forEach(accessor -> accessor.setAccessible(true));
                try {
                    Constructor<?> canonical = type.getDeclaredConstructor(
                            accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new));
                    canonical.setAccessible(true);
                    return new Form(accessors, canonical);
                } catch (NoSuchMethodException e) {
                    throw new KryoException(e);
                }
            }
        };

        @Override
        public void write(Kryo kryo, Output output, Record value) {
            try {
                for (Method accessor : FORMS.get(value.getClass()).accessors()) {
                    kryo.writeClassAndObject(output, accessor.invoke(value));
                }
            } catch (ReflectiveOperationException e) {
                throw new KryoException(e);
            }
        }

        @Override
        public Record read(Kryo kryo, Input input, Class<Record> type) {
            Form form = FORMS.get(type);
            Object[] values = new Object[form.accessors().size()];
            Arrays.setAll(values, i -> kryo.readClassAndObject(input));
            try {
                return type.cast(form.canonical().newInstance(values));
            } catch (ReflectiveOperationException e) {
                throw new KryoException(e);
            }
        }
    }
}

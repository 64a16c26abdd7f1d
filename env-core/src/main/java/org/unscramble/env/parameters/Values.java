package org.unscramble.env.parameters;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;

/** Named values that are still text, such as those of a configuration file or of a model's metadata. */
public interface Values {
    @Nullable
    String text(String key);

    /** What a message calls the key. */
    default String label(String key) {
        return key;
    }

    /** Whether an optional component stays empty. */
    default boolean isUnset(String key) {
        return text(key) == null;
    }

    /** Reads a type that {@link Parameter} does not know. */
    default Object parse(String key, Class<?> type) {
        throw new IllegalArgumentException(key + " has the unsupported type " + type);
    }

    default InvalidInputException wrong(String key, String expected) {
        return new InvalidInputException(label(key) + " must be " + expected + ", not "
                + InvalidInputException.quote(String.valueOf(text(key))));
    }

    /** Fills a record from the keys that start with {@code prefix}. A record inside it has a section of its own. */
    default <R> R bind(String prefix, Class<R> record) {
        Class<?>[] types = Stream.of(record.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        Object[] values = Parameter.allOf(record).stream()
                .map(parameter -> parameter.isBoxed() && isUnset(prefix + parameter.name())
                        ? null
                        : parameter.read(this, prefix + parameter.name()))
                .toArray();
        try {
            Constructor<R> canonical = record.getDeclaredConstructor(types);
            canonical.setAccessible(true);
            return canonical.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof InvalidInputException refusal ? refusal : new IllegalStateException(e);
        }
    }

    /** Fills a record from a map, and refuses a key that the record lacks. {@code owner} is what it describes. */
    static <R> R bindAll(String owner, Map<String, String> values, Class<R> record) {
        List<String> known =
                Parameter.allOf(record).stream().map(Parameter::name).toList();
        for (String key : values.keySet()) {
            if (!known.contains(key)) {
                throw InvalidInputException.unknown(owner + " parameter", key, known);
            }
        }
        return ((Values) values::get).bind("", record);
    }
}

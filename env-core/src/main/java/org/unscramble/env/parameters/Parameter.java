package org.unscramble.env.parameters;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;

/** One component of a record of settings. It may be a number, a flag, a text, an enum, a list or an optional one. */
public record Parameter(RecordComponent component, Key key) {
    private record Plain(@Key int value) {}

    private static final Key PLAIN = Plain.class.getRecordComponents()[0].getAnnotation(Key.class);

    public static List<Parameter> allOf(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .map(part -> new Parameter(part, Objects.requireNonNullElse(part.getAnnotation(Key.class), PLAIN)))
                .toList();
    }

    /** An enum's constant as users write it. */
    public static String spelling(Object constant) {
        return constant.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String name() {
        return key.name().isEmpty()
                ? component.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT)
                : key.name();
    }

    /** Throws an {@link InvalidInputException} that names the key, and says what it takes. */
    public Object read(Values values, String fullKey) {
        return read(values, fullKey, component.getGenericType());
    }

    /** A record that travels to executors cannot hold an Optional, so there a Double is optional, and may be null. */
    boolean isBoxed() {
        return component.getType() == Double.class;
    }

    public Object valueIn(Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object read(Values values, String fullKey, Type type) {
        String text = Objects.requireNonNullElse(values.text(fullKey), key.otherwise());
        if (type instanceof ParameterizedType generic) {
            Type inner = generic.getActualTypeArguments()[0];
            if (generic.getRawType() == Optional.class) {
                return values.isUnset(fullKey) ? Optional.empty() : Optional.of(read(values, fullKey, inner));
            }
            return Stream.of(text.replaceAll("^\\[|]$", "").split(",", -1))
                    .map(item -> number(item.strip(), inner)
                            .orElseThrow(
                                    () -> values.wrong(fullKey, "numbers " + range() + ", with commas between them")))
                    .toList();
        }
        Class<?> plain = MethodType.methodType((Class<?>) type).wrap().returnType();
        if (plain.isRecord() && values.text(fullKey) == null) {
            return values.bind(fullKey + ".", plain);
        }
        if (values.text(fullKey) == null && text.isEmpty()) {
            throw new InvalidInputException(values.label(fullKey) + " needs a value");
        }
        if (Number.class.isAssignableFrom(plain)) {
            return number(text, plain)
                    .orElseThrow(() -> values.wrong(
                            fullKey,
                            plain == Double.class
                                    ? "a number " + range()
                                    : Counts.describe((long) key.min(), most(plain))));
        }
        if (plain == Boolean.class) {
            if (!text.matches("true|yes|on|false|no|off")) {
                throw values.wrong(fullKey, "true or false");
            }
            return text.matches("true|yes|on");
        }
        List<Object> choices = List.of(plain.isEnum() ? plain.getEnumConstants() : (Object[]) key.oneOf());
        List<String> names = choices.stream().map(Parameter::spelling).toList();
        if (!choices.isEmpty() && !names.contains(text)) {
            throw InvalidInputException.unknown(values.label(fullKey), text, names);
        }
        return plain.isEnum()
                ? choices.get(names.indexOf(text))
                : plain == String.class ? text : values.parse(fullKey, plain);
    }

    private Optional<Object> number(String text, Type type) {
        if (type == Double.class) {
            return Counts.decimal(text)
                    .map(BigDecimal::doubleValue)
                    .filter(value -> value >= key.min() && value <= key.max())
                    .map(value -> value);
        }
        return Counts.parse(text, (long) key.min(), most(type))
                .map(count -> type == Long.class ? (Object) count : (Object) count.intValue());
    }

    private long most(Type type) {
        return type == Long.class ? (long) key.max() : (int) key.max();
    }

    private String range() {
        return "from " + Counts.plain(key.min())
                + (Double.isFinite(key.max()) ? " to " + Counts.plain(key.max()) : " up");
    }
}

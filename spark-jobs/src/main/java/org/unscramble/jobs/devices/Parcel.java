package org.unscramble.jobs.devices;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A large value on its way between the driver and its tasks. Within one JVM it is never serialised. */
public sealed interface Parcel<T> extends Serializable {
    T value();

    /** Once nobody needs it. */
    void discard();

    /** To the tasks. */
    static <T> Parcel<T> sent(T value, JavaSparkContext spark) {
        return spark.isLocal() ? Held.of(value) : new Sent<>(spark.broadcast(value));
    }

    /** From a task to the driver. */
    static <T> Parcel<T> returned(T value) {
        return Gpus.isOnTheDriver() ? Held.of(value) : new Enclosed<>(value);
    }

    record Held<T>(long number) implements Parcel<T> {
        private static final AtomicLong NUMBERS = new AtomicLong();
        private static final Map<Long, Object> VALUES = new ConcurrentHashMap<>();

        private static <T> Held<T> of(T value) {
            Held<T> held = new Held<>(NUMBERS.incrementAndGet());
            VALUES.put(held.number, value);
            return held;
        }

        @Override
        @SuppressWarnings("unchecked") // The number was given to a T.
        public T value() {
            return (T) Objects.requireNonNull(VALUES.get(number));
        }

        @Override
        public void discard() {
            VALUES.remove(number);
        }
    }

    record Sent<T>(Broadcast<T> broadcast) implements Parcel<T> {
        @Override
        public T value() {
            return broadcast.value();
        }

        @Override
        public void discard() {
            broadcast.destroy(false);
        }
    }

    record Enclosed<T>(T value) implements Parcel<T> {
        @Override
        public void discard() {}
    }
}

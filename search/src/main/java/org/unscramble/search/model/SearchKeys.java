package org.unscramble.search.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.env.parameters.Values;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.searches.Algorithms;

/**
 * What a model stores for one effort: which search to run, and the keys of every search. The others' keys are kept for a
 * user who asks for one of them.
 */
public record SearchKeys(SortedMap<String, Object> values) {
    public static final String ALGORITHM = "algorithm";
    public static final String MAX_NODES = "max-nodes";
    public static final String ANYTIME = "anytime";

    private record Choice(
            Algorithms algorithm,
            @Key(min = 1) long maxNodes,
            @Key(otherwise = "0") long anytime,
            @Key(max = 100_000, otherwise = "0") int excess) {}

    public static final List<Parameter> PARAMETERS = Stream.concat(
                    Stream.of(Choice.class), Stream.of(Algorithms.values()).map(entry -> entry.settings))
            .flatMap(settings -> Parameter.allOf(settings).stream())
            .toList();

    /** A model's checksum covers these in this order. Any other key is stored only if it is not at its default. */
    private static final List<String> ALWAYS_STORED = List.of(
            ALGORITHM, "weight", "batch", MAX_NODES, "width", "ranking", "backup", "exploration", "virtual-loss");

    /** {@code place} gives each parameter's full key among the values. */
    public static SearchKeys read(Values values, UnaryOperator<String> place) {
        SortedMap<String, Object> read = new TreeMap<>();
        PARAMETERS.forEach(parameter ->
                read.put(parameter.name(), plain(parameter.read(values, place.apply(parameter.name())))));
        return new SearchKeys(read);
    }

    /** The default of each key that has one. */
    public static Map<String, Object> defaults() {
        return PARAMETERS.stream()
                .filter(parameter -> !parameter.key().otherwise().isEmpty())
                .collect(Collectors.toMap(
                        Parameter::name, parameter -> plain(parameter.read(key -> null, "")), (one, same) -> one));
    }

    /** A model from before the beam has no width, and takes its batch for one. */
    static SearchKeys fromJson(JsonNode json) {
        return read(
                key -> json.has(key) ? json.get(key).asText() : null,
                name -> name.equals("width") && !json.has(name) ? "batch" : name.replace('-', '_'));
    }

    public ObjectNode toJson() {
        Stream<String> changed = PARAMETERS.stream()
                .filter(parameter -> !ALWAYS_STORED.contains(parameter.name()))
                .filter(parameter -> !plain(parameter.read(key -> null, "")).equals(values.get(parameter.name())))
                .map(Parameter::name)
                .sorted(Comparator.comparing(ANYTIME::equals));
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        Stream.concat(ALWAYS_STORED.stream(), changed)
                .forEach(name -> json.putPOJO(name.replace('-', '_'), values.get(name)));
        return json;
    }

    public SearchSettings settings() {
        Values texts = key -> Objects.toString(values.get(key), null);
        Choice choice = texts.bind("", Choice.class);
        return new SearchSettings(
                texts.bind("", choice.algorithm().settings), choice.maxNodes(), choice.anytime(), choice.excess());
    }

    public SearchKeys with(Map<String, ?> changes) {
        SortedMap<String, Object> changed = new TreeMap<>(values);
        changes.forEach((key, value) -> changed.put(key, plain(value)));
        return new SearchKeys(changed);
    }

    public SearchKeys with(SearchSettings search) {
        Map<String, Object> changes = new HashMap<>(Map.of(
                ALGORITHM,
                Algorithms.of(search.algorithm()),
                MAX_NODES,
                search.maxNodes(),
                ANYTIME,
                search.anytime(),
                "excess",
                search.excess()));
        Parameter.allOf(search.algorithm().getClass())
                .forEach(parameter -> changes.put(parameter.name(), parameter.valueIn(search.algorithm())));
        return with(changes);
    }

    @Override
    public String toString() {
        return settings().toString();
    }

    private static Object plain(Object value) {
        return value instanceof Enum<?> ? Parameter.spelling(value) : value;
    }
}

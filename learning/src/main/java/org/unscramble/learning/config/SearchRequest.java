package org.unscramble.learning.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unscramble.search.Budget;
import org.unscramble.search.model.SearchSettings;
import org.unscramble.search.endgame.Endgame;

/** The user's choice of search: an effort, and whatever overrides the stored settings for it. {@code endgame} is a depth for {@link Endgame#of}. */
public record SearchRequest(String effort, ObjectNode overrides, Duration timeout, int endgame) {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final String ANYTIME = "anytime";
    private static final List<String> OF_EACH_EFFORT = List.of("weight", "batch", "width", "max-nodes", ANYTIME);
    private static final List<String> OF_ALL_EFFORTS =
            List.of("algorithm", "ranking", "temperature", "backup", "exploration", "virtual-loss");

    public static SearchRequest from(Settings settings) {
        ObjectNode overrides = JSON.objectNode();
        for (List<String> names : List.of(OF_EACH_EFFORT, OF_ALL_EFFORTS)) {
            names.stream()
                    .filter(name -> !name.equals(ANYTIME))
                    .forEach(name -> settings.optional("search." + name, key -> read(settings, key, name))
                            .ifPresent(value -> overrides.set(inJson(name), value)));
        }
        // Whoever names a search or its size gets just that search.
        if (!settings.text("search.anytime").equals("auto")) {
            overrides.set(ANYTIME, read(settings, "search.anytime", ANYTIME));
        } else if (namesASearch(overrides)) {
            overrides.put(ANYTIME, SearchSettings.ONE_PASS);
        }
        return new SearchRequest(
                settings.choice("search.effort", SearchSettings.EFFORTS),
                overrides,
                settings.optional("search.timeout", settings::duration).orElse(Budget.NO_TIMEOUT),
                settings.optional("search.endgame", key -> endgameDepth(settings, key))
                        .orElse(0));
    }

    /** What a new model stores for each effort. */
    public static Map<String, SearchSettings> forNewModel(Settings settings) {
        return byEffort(effort -> configured(settings, effort));
    }

    public static Map<String, SearchSettings> forBaseline(Settings settings) {
        return byEffort(effort -> configured(settings, effort)
                .put("algorithm", SearchSettings.IDASTAR)
                .put(ANYTIME, SearchSettings.ONE_PASS)
                .set("max_nodes", read(settings, "baseline.max-nodes." + effort, "max-nodes")));
    }

    /** Under their names in the search section. */
    public static Map<String, Object> asKeys(SearchSettings search) {
        Map<String, Object> keys = new TreeMap<>(
                Map.of(ANYTIME, search.anytime(), "temperature", search.beam().temperature()));
        search.toJson()
                .properties()
                .forEach(entry -> keys.put(
                        entry.getKey().replace('_', '-'),
                        entry.getValue().isNumber()
                                ? entry.getValue().numberValue()
                                : entry.getValue().asText()));
        return keys;
    }

    /** Whether the user chose the algorithm, or its weight or size. */
    public boolean namesASearch() {
        return namesASearch(overrides);
    }

    private static boolean namesASearch(ObjectNode overrides) {
        return Stream.of("algorithm", "weight", "batch", "width").anyMatch(overrides::has);
    }

    public SearchSettings appliedTo(Map<String, SearchSettings> efforts) {
        SearchSettings stored = Objects.requireNonNull(efforts.get(effort));
        ObjectNode json = stored.toJson();
        // Tuning may have chosen either algorithm, so the settings of just one of them ask for that one.
        boolean ofBwas = overrides.has("weight") || overrides.has("batch");
        if (stored.isAnytime() && ofBwas != overrides.has("width")) {
            json.put("algorithm", ofBwas ? SearchSettings.BWAS : SearchSettings.BEAM);
        }
        return SearchSettings.fromJson(json.setAll(overrides));
    }

    private static int endgameDepth(Settings settings, String key) {
        return settings.text(key).equals("auto")
                ? Endgame.AUTO
                : Counts.parse(settings.text(key), 0, Endgame.MAX_DEPTH)
                        .orElseThrow(() -> settings.wrong(key, "auto, off, or a depth up to " + Endgame.MAX_DEPTH))
                        .intValue();
    }

    private static Map<String, SearchSettings> byEffort(Function<String, JsonNode> json) {
        Map<String, SearchSettings> efforts = new LinkedHashMap<>();
        SearchSettings.EFFORTS.forEach(effort -> efforts.put(effort, SearchSettings.fromJson(json.apply(effort))));
        return efforts;
    }

    private static ObjectNode configured(Settings settings, String effort) {
        ObjectNode json = JSON.objectNode();
        OF_ALL_EFFORTS.forEach(name -> json.set(inJson(name), read(settings, "efforts.all." + name, name)));
        OF_EACH_EFFORT.forEach(name -> json.set(inJson(name), read(settings, "efforts." + effort + "." + name, name)));
        return json;
    }

    private static JsonNode read(Settings settings, String key, String name) {
        return switch (name) {
            case "algorithm" -> JSON.textNode(settings.choice(key, SearchSettings.ALGORITHMS));
            case "ranking" -> JSON.textNode(settings.choice(key, SearchSettings.Beam.RANKINGS));
            case "backup" -> JSON.textNode(settings.choice(key, SearchSettings.Tree.BACKUPS));
            case "batch", "width" -> JSON.numberNode(settings.smallCount(key, 1, SearchSettings.MAX_SIZE));
            case ANYTIME ->
                JSON.numberNode(settings.optional(key, given -> settings.count(given, 0, Long.MAX_VALUE))
                        .orElse(SearchSettings.ONE_PASS));
            case "max-nodes" -> JSON.numberNode(settings.count(key, 1, Long.MAX_VALUE));
            default -> JSON.numberNode(settings.number(key, 0, 100));
        };
    }

    private static String inJson(String name) {
        return name.replace('-', '_');
    }
}

package org.unscramble.search.solver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.parameters.Counts;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.env.parameters.Values;
import org.unscramble.search.Budget;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.searches.Algorithms;
import org.unscramble.search.searches.beam.BeamSearch;

/**
 * What a user asks of a solver.
 *
 * @param overrides values for some of the effort's {@link SearchKeys}
 * @param endgame a depth for {@link Endgame#of}
 * @param scale multiplies the nodes and the size of the search
 */
public record SearchRequest(
        String effort,
        Map<String, Object> overrides,
        Duration timeout,
        int endgame,
        int scale,
        BackEnd inference,
        DeviceChoice device) {
    public static final SearchRequest USUAL =
            new SearchRequest("normal", Map.of(), Budget.NO_TIMEOUT, Endgame.AUTO, 1, BackEnd.AUTO, DeviceChoice.AUTO);

    private static final String ENDGAME = "endgame";
    private static final String SCALE = "scale";
    private static final int MOST_SCALE = 1_000_000;

    public SearchRequest atEffort(String other) {
        return new SearchRequest(other, overrides, timeout, endgame, scale, inference, device);
    }

    /** With further keys of the search, its scale, its device or the depth of its endgame table, as a user would write them. */
    public SearchRequest with(Map<String, ?> settings) {
        Values given = key -> Objects.toString(settings.get(key), null);
        Map<String, Object> changed = new TreeMap<>(overrides);
        List<String> known = Stream.concat(
                        SearchKeys.PARAMETERS.stream().map(Parameter::name),
                        Stream.of(ENDGAME, SCALE, DeviceChoice.KEY))
                .toList();
        for (String key : settings.keySet()) {
            if (!known.contains(key)) {
                throw InvalidInputException.unknown("setting of the search", key, known);
            }
        }
        SearchKeys.PARAMETERS.stream()
                .filter(parameter -> !given.isUnset(parameter.name()))
                .forEach(parameter -> changed.put(parameter.name(), parameter.read(given, parameter.name())));
        return new SearchRequest(
                effort,
                changed,
                timeout,
                given.isUnset(ENDGAME) ? endgame : endgameDepth(given, ENDGAME),
                given.isUnset(SCALE) ? scale : scale(given, SCALE),
                inference,
                given.isUnset(DeviceChoice.KEY) ? device : DeviceChoice.read(given));
    }

    public static int scale(Values values, String key) {
        return Counts.parse(String.valueOf(values.text(key)), 1, MOST_SCALE)
                .orElseThrow(() -> values.wrong(key, Counts.describe(1, MOST_SCALE)))
                .intValue();
    }

    public static int endgameDepth(Values values, String key) {
        String text = Objects.requireNonNullElse(values.text(key), "off");
        return text.equals("auto")
                ? Endgame.AUTO
                : Counts.parse(text.equals("off") ? "0" : text, 0, Endgame.MAX_DEPTH)
                        .orElseThrow(() -> values.wrong(key, "auto, off, or a depth up to " + Endgame.MAX_DEPTH))
                        .intValue();
    }

    /** Whether the user chose the algorithm, or its weight or size. */
    public boolean namesASearch() {
        return overrides.containsKey(SearchKeys.ALGORITHM)
                || !Algorithms.impliedBy(overrides.keySet()).isEmpty();
    }

    /** A key that the effort's search lacks asks for the one that has it. Whoever names a search gets one pass of just that search, unless they also ask for passes. */
    public SearchKeys appliedTo(Map<String, SearchKeys> efforts) {
        SearchKeys keys = Objects.requireNonNull(efforts.get(effort));
        List<Algorithms> implied = Algorithms.impliedBy(overrides.keySet());
        if (implied.size() == 1 && !Algorithms.of(keys.settings().algorithm()).heeds(overrides.keySet())) {
            keys = keys.with(Map.of(SearchKeys.ALGORITHM, implied.get(0)));
        }
        keys = keys.with(namesASearch() ? Map.of(SearchKeys.ANYTIME, SearchSettings.ONE_PASS) : Map.of())
                .with(overrides);
        return scale == 1 ? keys : keys.with(keys.settings().times(scale, BeamSearch.MAX_WIDTH));
    }
}

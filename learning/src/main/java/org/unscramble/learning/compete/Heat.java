package org.unscramble.learning.compete;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rows that one model serves: those of one type whose goals differ only in the names of their labels. So all goals whose labels all
 * differ are one. Here each label is a number, in the order in which the goal first has it.
 */
public record Heat(Competition.Type type, List<Integer> goal, List<Competition.Entry> entries) {
    public static List<Heat> of(List<Competition.Entry> entries) {
        Map<List<Object>, Heat> heats = new LinkedHashMap<>();
        for (Competition.Entry entry : entries) {
            List<Integer> goal = numbered(entry.goal(), entry.goal());
            heats.computeIfAbsent(
                            List.of(entry.type().name(), goal),
                            first -> new Heat(entry.type(), goal, new ArrayList<>()))
                    .entries
                    .add(entry);
        }
        return List.copyOf(heats.values());
    }

    /** Fit for a folder, and the same whatever other rows there are. */
    public String name() {
        return String.format(
                Locale.ROOT, "%s-%08x", type.name().replaceAll("[^A-Za-z0-9_]", "-"), (type.name() + goal).hashCode());
    }

    public String describe() {
        return type.name() + " with a goal of " + Set.copyOf(goal).size() + " labels: " + entries.size()
                + (entries.size() == 1 ? " row" : " rows");
    }

    /** As a generators file. */
    public String definition() {
        return new ObjectMapper()
                .valueToTree(new TreeMap<>(Map.of("central_state", goal, "generators", type.moves())))
                .toString();
    }

    /** As a test set, whose ids are the rows' places in {@link #entries}. */
    public String tests() {
        return IntStream.range(0, entries.size())
                .mapToObj(row -> row + "\t"
                        + numbered(entries.get(row).start(), entries.get(row).goal()).stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(" "))
                        + "\t" + entries.get(row).wildcards() + "\n")
                .collect(Collectors.joining("", "id\tstate\twildcards\n", ""));
    }

    /** A label that the goal lacks becomes -1. */
    private static List<Integer> numbered(List<String> labels, List<String> goal) {
        Map<String, Integer> numbers = new HashMap<>();
        goal.forEach(label -> numbers.putIfAbsent(label, numbers.size()));
        return labels.stream().map(label -> numbers.getOrDefault(label, -1)).toList();
    }
}

package org.unscramble.env.input.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column of a test set can hold, with the names that say so. Of several, the earlier name wins. */
public enum Column {
    STATE("states", "state", "initial_?state"),
    SCRAMBLE("scrambles", "scramble"),
    ID("ids", "id", ".*_id", "name", "(?!.*(grid|valid)$).*id"),
    OPTIMAL("optimal lengths", "optimal"),
    BEST("best known lengths", "best"),
    GOAL("goals", "goal|solution_?state"),
    WILDCARDS("wildcards", "(num_?)?wildcards");

    final String plural;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Pattern> names;

    Column(String plural, String... names) {
        this.plural = plural;
        this.names = Stream.of(names).map(Pattern::compile).toList();
    }

    /** Solution State is solution_state. */
    static String normalised(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[ -]+", "_");
    }

    /** The places of those that have its best name. */
    List<Integer> among(List<String> header) {
        return names.stream()
                .map(name -> IntStream.range(0, header.size())
                        .filter(place -> name.matcher(header.get(place)).matches())
                        .boxed()
                        .toList())
                .filter(places -> !places.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public static long countIn(List<String> header) {
        return Stream.of(values())
                .filter(column -> !column.among(header).isEmpty())
                .count();
    }

    String label() {
        return normalised(name());
    }
}

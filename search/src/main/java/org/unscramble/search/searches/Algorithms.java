package org.unscramble.search.searches;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.search.Algorithm;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.searches.trees.TreeSearchSettings;

/** The searches by name. One entry here gives a new search its keys, its option and its place in model files. */
public enum Algorithms {
    BWAS(BatchWeightedAStar.Settings.class, "weight", "batch"),
    BEAM(BeamSearch.Settings.class, "width"),
    MCTS(TreeSearchSettings.class),
    IDASTAR(IdaStar.Settings.class),
    PUSHES(StrideSearch.Settings.class),
    BOTH_ENDS(BothEnds.Settings.class);

    public final Class<? extends Algorithm> settings;

    /** The keys by which a user asks for this search without naming it. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> namingKeys;

    Algorithms(Class<? extends Algorithm> settings, String... namingKeys) {
        this.settings = settings;
        this.namingKeys = Set.of(namingKeys);
    }

    public static Algorithms of(Algorithm algorithm) {
        return Stream.of(values())
                .filter(entry -> entry.settings.isInstance(algorithm))
                .findFirst()
                .orElseThrow();
    }

    /** Whether it heeds each of these keys by which a search is asked for. */
    public boolean heeds(Set<String> keys) {
        List<String> own =
                Parameter.allOf(settings).stream().map(Parameter::name).toList();
        return Stream.of(values())
                .flatMap(entry -> entry.namingKeys.stream())
                .filter(keys::contains)
                .allMatch(own::contains);
    }

    public static List<Algorithms> impliedBy(Set<String> keys) {
        return Stream.of(values())
                .filter(entry -> !Collections.disjoint(entry.namingKeys, keys))
                .toList();
    }
}

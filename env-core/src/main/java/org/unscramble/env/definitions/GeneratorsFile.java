package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.MoveChoice;
import org.unscramble.env.permutation.goals.PermutationPuzzles;

/** A list of permutations with names, in which a move makes {@code new[i] = old[indices[i]]}. */
final class GeneratorsFile {
    static final List<String> KEYS = List.of("central_state", "generators", "generator_names", "actions", "names");

    private GeneratorsFile() {}

    static PermutationPuzzles read(JsonNode json, PuzzleSpec rules, MoveChoice choice) {
        if (choice.metric().equals("half")) {
            throw new InvalidInputException(
                    "a generators file has exactly the moves that it lists, and so no other metric");
        }
        Map<String, JsonNode> listed = generators(json);
        Definition.checkMoves(listed.size());
        List<String> solved = solved(
                json.path("central_state"), listed.values().iterator().next().size());
        Map<String, int[]> all = new LinkedHashMap<>();
        listed.forEach((name, indices) -> {
            String what = "the move " + quote(Entries.name(name, "move"));
            all.put(
                    name,
                    Permutations.invert(Entries.permutation(Entries.texts(indices, what), solved.size(), 0, what)));
        });
        List<String> names = List.copyOf(all.keySet());
        Map<String, int[]> chosen = new LinkedHashMap<>();
        for (String name : choice.names(names)) {
            if (!all.containsKey(name)) {
                throw InvalidInputException.unknown("move", name, names);
            }
            chosen.put(name, all.get(name));
        }
        return new PermutationPuzzles(
                rules.and(choice.variant(names)), new Definition(solved, chosen), new LabelDialect(solved, all));
    }

    private static Map<String, JsonNode> generators(JsonNode json) {
        JsonNode given = json.has("generators") ? json.path("generators") : json.path("actions");
        Map<String, JsonNode> listed = new LinkedHashMap<>();
        if (given.isObject()) {
            given.properties().forEach(generator -> listed.put(generator.getKey(), generator.getValue()));
            return listed;
        }
        if (!given.isArray()) {
            throw new InvalidInputException(
                    "it needs \"generators\" with a list of indices for each name, or \"actions\" and \"names\", or a KPuzzle's \"orbits\"");
        }
        List<String> names = Entries.texts(
                json.has("generator_names") ? json.path("generator_names") : json.path("names"), "\"names\"");
        if (names.size() != given.size()) {
            throw new InvalidInputException("it has " + given.size() + " moves, but " + names.size() + " names");
        }
        for (int move = 0; move < names.size(); move++) {
            if (listed.put(names.get(move), given.get(move)) != null) {
                throw new InvalidInputException("two moves have the name " + quote(names.get(move)));
            }
        }
        return listed;
    }

    private static List<String> solved(JsonNode state, int positions) {
        Definition.checkPositions(state.isArray() ? state.size() : positions);
        List<String> labels = state.isMissingNode()
                ? IntStream.range(0, positions).mapToObj(Integer::toString).toList()
                : state.isTextual()
                        ? LabelDialect.split(state.asText(), positions)
                        : Entries.texts(state, "\"central_state\"");
        for (String label : labels) {
            if (Entries.name(label, "label").matches(".*[,;].*|\\?")) {
                throw new InvalidInputException("the label " + quote(label)
                        + " of \"central_state\" must not be ? or hold a comma or a semicolon");
            }
        }
        return labels;
    }
}

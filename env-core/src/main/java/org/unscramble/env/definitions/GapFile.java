package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.permutation.Definition;

/**
 * Permutations in GAP's cycle notation, read as data and turned into a generators file. Points count from 1, and are their own labels.
 * The moves are those of the list {@code Gen} or of a {@code Group}, or else all that are named. A list {@code ip} has the points that are alike.
 */
final class GapFile {
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(\\w+):=(.*)");
    private static final Pattern CYCLE = Pattern.compile("\\(([0-9,]*+)\\)");
    private static final Pattern CYCLES = Pattern.compile("(?:\\([0-9,]*+\\))++");
    private static final Pattern GROUP = Pattern.compile("(?:\\w+:=)?Group\\(\\[?(.*?)]?\\)");
    private static final Pattern LIST = Pattern.compile("(?i)gen(?:s|erators)?:=\\[(.*)]");
    private static final Pattern ITEM = Pattern.compile("(?:\\([^)]*+\\)|[^,(])++");

    /** For each name, its cycles. */
    private final Map<String, String> permutations = new LinkedHashMap<>();

    private final List<String> others = new ArrayList<>();
    private Optional<String> listed = Optional.empty();
    private String alike = "";

    private GapFile() {}

    static JsonNode read(String text) {
        GapFile file = new GapFile();
        Stream.of(text.replaceAll("\\\\\\R|#.*", "").replaceAll("\\s", "").split(";"))
                .filter(statement -> !statement.isEmpty())
                .forEach(file::take);
        Map<String, String> moves = file.moves();
        int points = Stream.concat(moves.values().stream(), Stream.of(file.alike))
                .flatMapToInt(GapFile::points)
                .max()
                .orElse(0);
        Definition.checkPositions(points);
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        IntStream.of(file.labels(points)).forEach(json.putArray("central_state")::add);
        ObjectNode generators = json.putObject("generators");
        Map<String, int[]> motions = new LinkedHashMap<>();
        moves.forEach((name, cycles) -> motions.put(name, motionOf(cycles, points, name)));
        Set<IntBuffer> known = motions.values().stream().map(IntBuffer::wrap).collect(Collectors.toSet());
        motions.forEach((name, motion) -> {
            // A generators file gathers, and a cycle says where each point goes.
            IntStream.of(Permutations.invert(motion)).forEach(generators.putArray(name)::add);
            if (!known.contains(IntBuffer.wrap(Permutations.invert(motion)))) {
                IntStream.of(motion).forEach(generators.putArray(name + "'")::add);
            }
        });
        return json;
    }

    private void take(String statement) {
        Matcher assignment = ASSIGNMENT.matcher(statement);
        Optional<Matcher> list = Stream.of(LIST, GROUP)
                .map(pattern -> pattern.matcher(statement))
                .filter(Matcher::matches)
                .findFirst();
        if (list.isPresent()) {
            listed = listed.or(() -> Optional.of(list.get().group(1)));
        } else if (assignment.matches() && CYCLES.matcher(assignment.group(2)).matches()) {
            if (permutations.put(assignment.group(1), assignment.group(2)) != null) {
                throw new InvalidInputException("two permutations have the name " + quote(assignment.group(1)));
            }
        } else if (assignment.matches() && assignment.group(1).equals("ip")) {
            alike = assignment.group(2);
        } else if (assignment.matches() || statement.contains(":=")) {
            others.add(statement);
        }
    }

    private Map<String, String> moves() {
        if (listed.isEmpty() && !others.isEmpty()) {
            throw new InvalidInputException(quote(others.get(0))
                    + " is no permutation in cycles such as (1,2,3)(4,5), and nothing in the file is run");
        }
        Map<String, String> moves = new LinkedHashMap<>();
        for (String item : listed.map(list ->
                        ITEM.matcher(list).results().map(MatchResult::group).toList())
                .orElse(List.copyOf(permutations.keySet()))) {
            if (!permutations.containsKey(item) && !CYCLES.matcher(item).matches()) {
                throw new InvalidInputException("the generator " + quote(item)
                        + " is no permutation in cycles, and nothing in the file is run");
            }
            moves.put(
                    permutations.containsKey(item) ? item : "g" + (moves.size() + 1),
                    permutations.getOrDefault(item, item));
        }
        if (moves.isEmpty()) {
            throw new InvalidInputException("it has no permutation such as a := (1,2,3);");
        }
        return moves;
    }

    private int[] labels(int points) {
        int[] labels = IntStream.rangeClosed(1, points).toArray();
        for (String set : alike.split("]", -1)) {
            points(set).forEach(point -> labels[point - 1] = points(set).min().orElseThrow());
        }
        return labels;
    }

    private static int[] motionOf(String cycles, int points, String name) {
        int[] motion = Permutations.identity(points);
        Set<Integer> seen = new HashSet<>();
        for (int[] cycle : CYCLE.matcher(cycles)
                .results()
                .map(found -> points(found.group(1)).toArray())
                .toList()) {
            for (int at = 0; at < cycle.length; at++) {
                if (!seen.add(cycle[at])) {
                    throw new InvalidInputException(
                            "the move " + quote(name) + " has the point " + cycle[at] + " twice");
                }
                motion[cycle[at] - 1] = cycle[(at + 1) % cycle.length] - 1;
            }
        }
        return motion;
    }

    private static IntStream points(String text) {
        if (text.contains("..")) {
            throw new InvalidInputException("write out the points of a range in " + quote(text));
        }
        return Stream.of(text.split("\\D+")).filter(digits -> !digits.isEmpty()).mapToInt(digits -> {
            if (!digits.matches("0*[1-9][0-9]{0,8}")) {
                throw new InvalidInputException(quote(digits) + " is no point; they count from 1");
            }
            return Integer.parseInt(digits);
        });
    }
}

package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.definitions.PieceSet.Piece;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Definition;

/** cubing.js's JSON, for definitions and for patterns. */
final class KPuzzleFile implements PatternDialect.Format {
    static final List<String> KEYS = List.of("orbits", "defaultPattern", "moves", "derivedMoves");

    private KPuzzleFile() {}

    static void checkKeys(JsonNode json) {
        Entries.checkKeys(json, KEYS, "");
        json.path("orbits")
                .forEach(orbit -> Entries.checkKeys(
                        orbit, List.of("orbitName", "numPieces", "numOrientations"), "in \"orbits\": "));
        checkPatternKeys(json.path("defaultPattern"), "\"defaultPattern\"");
        json.path("moves")
                .properties()
                .forEach(move -> move.getValue()
                        .forEach(ofSet -> Entries.checkKeys(
                                ofSet,
                                List.of("permutation", "orientationDelta"),
                                "in the move " + quote(move.getKey()) + ": ")));
    }

    private static void checkPatternKeys(JsonNode pattern, String what) {
        pattern.forEach(ofSet ->
                Entries.checkKeys(ofSet, List.of("pieces", "orientation", "orientationMod"), "in " + what + ": "));
    }

    static PatternDialect read(JsonNode json) {
        if (!json.path("orbits").isArray()
                || json.path("orbits").isEmpty()
                || !json.path("moves").isObject()) {
            throw new InvalidInputException("a KPuzzle needs a list of \"orbits\", and \"moves\" by their names");
        }
        List<PieceSet> sets = new ArrayList<>();
        json.path("orbits")
                .forEach(orbit -> PieceSet.append(
                        sets,
                        orbit.path("orbitName").asText(),
                        List.of(
                                orbit.path("numPieces").asText(),
                                orbit.path("numOrientations").asText())));
        Definition.checkMoves(json.path("moves").size());
        Map<String, int[]> moves = new LinkedHashMap<>();
        json.path("moves")
                .properties()
                .forEach(move ->
                        moves.put(move.getKey(), motion(move.getValue(), sets, "the move " + quote(move.getKey()))));
        Map<String, String> derived = new LinkedHashMap<>();
        json.path("derivedMoves")
                .properties()
                .forEach(move -> derived.put(move.getKey(), move.getValue().asText()));
        return new PatternDialect(
                sets,
                pattern(json.path("defaultPattern"), sets, "\"defaultPattern\""),
                NamedMoves.of(PieceSet.positions(sets), moves, derived, false),
                new KPuzzleFile());
    }

    private static int[] motion(JsonNode move, List<PieceSet> sets, String what) {
        checkNames(move, sets, what);
        int[] motion = Permutations.identity(PieceSet.positions(sets));
        for (PieceSet set : sets.stream().filter(set -> move.has(set.name())).toList()) {
            String place = quote(set.name()) + " of " + what;
            JsonNode ofSet = move.path(set.name());
            set.writeMotion(
                    Entries.permutation(
                            Entries.texts(ofSet.path("permutation"), "the permutation in " + place),
                            set.size(),
                            0,
                            place),
                    Entries.twists(
                            orZeros(ofSet, "orientationDelta", set, place), set, "the orientationDelta in " + place),
                    motion);
        }
        return motion;
    }

    private static List<List<Piece>> pattern(JsonNode json, List<PieceSet> sets, String what) {
        checkNames(json, sets, what);
        return sets.stream()
                .map(set -> {
                    String place = quote(set.name()) + " of " + what;
                    JsonNode ofSet = json.path(set.name());
                    return set.pieces(
                            Entries.texts(ofSet.path("pieces"), "\"pieces\" in " + place),
                            0,
                            orZeros(ofSet, "orientation", set, place),
                            Entries.numbers(
                                    orZeros(ofSet, "orientationMod", set, place),
                                    set.size(),
                                    0,
                                    set.orientations(),
                                    "the orientationMod in " + place),
                            place);
                })
                .toList();
    }

    private static List<String> orZeros(JsonNode ofSet, String key, PieceSet set, String place) {
        return ofSet.hasNonNull(key)
                ? Entries.texts(ofSet.path(key), "the " + key + " in " + place)
                : Collections.nCopies(set.size(), "0");
    }

    private static void checkNames(JsonNode json, List<PieceSet> sets, String what) {
        if (!json.isObject()) {
            throw new InvalidInputException(what + " must be an object with an entry for each orbit");
        }
        List<String> known = sets.stream().map(PieceSet::name).toList();
        json.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw new InvalidInputException("in " + what + ": "
                        + InvalidInputException.unknown("orbit", name, known).getMessage());
            }
        });
    }

    @Override
    public List<List<Piece>> read(String text, List<PieceSet> sets) {
        if (!text.strip().startsWith("{")) {
            throw new InvalidInputException(
                    "a state of this puzzle is a KPuzzle pattern in braces; give moves as a scramble");
        }
        JsonNode json = Entries.ofJson(text);
        JsonNode data = json.has("patternData") ? json.path("patternData") : json;
        checkPatternKeys(data, "the pattern");
        return pattern(data, sets, "the pattern");
    }

    @Override
    public String write(List<List<Piece>> pattern, List<PieceSet> sets) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (int set = 0; set < sets.size(); set++) {
            List<Piece> pieces = pattern.get(set);
            ObjectNode ofSet = json.putObject(sets.get(set).name());
            pieces.forEach(piece ->
                    ofSet.withArray("pieces").addPOJO(piece.number() < 0 ? PartialGoal.ANY : (Object) piece.number()));
            pieces.forEach(piece -> ofSet.withArray("orientation").add(piece.orientation()));
            if (pieces.stream().anyMatch(piece -> piece.modulus() > 0)) {
                pieces.forEach(piece -> ofSet.withArray("orientationMod").add(piece.modulus()));
            }
        }
        return json.toString();
    }

    @Override
    public boolean starts(String text) {
        return text.stripLeading().startsWith("{");
    }

    /** One pattern on several lines, or one on each line. */
    @Override
    public List<Entry> entriesOf(String file) {
        List<String> lines = file.lines().map(String::strip).toList();
        List<Entry> entries = IntStream.range(0, lines.size())
                .filter(at -> !lines.get(at).isEmpty())
                .mapToObj(at -> new Entry("", at + 1, lines.get(at), false))
                .toList();
        Entry first = entries.get(0);
        return first.text().endsWith("}")
                ? entries
                : List.of(new Entry("", first.line(), String.join("", lines), false));
    }
}

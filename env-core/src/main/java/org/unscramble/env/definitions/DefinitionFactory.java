package org.unscramble.env.definitions;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.text.TextFiles;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Values;
import org.unscramble.env.permutation.MoveChoice;

/** Puzzles whose parameters hold the text of their definition, so that it travels to executors and into models. */
public final class DefinitionFactory implements Puzzles.Factory {
    private static final int MAX_MEBIBYTES = 16;
    private static final String MOVES = "moves";

    /** A stored model that does not name its moves has all of its definition's but these. */
    private static final Pattern LEFT_OUT_OF_A_MODEL = Pattern.compile("[xyz]|.+v");

    private record Parameters(
            String definition,

            @Key(
                    oneOf = {"quarter", "half"},
                    otherwise = "quarter")
            String metric,

            Optional<String> moves,
            Optional<String> goal) {}

    /** The puzzle is named after its file. Spacing and comments are dropped, so that they do not part a file from its models. */
    public static PuzzleSpec read(String fileName, InputStream in) throws IOException {
        String text = TextFiles.read(in, MAX_MEBIBYTES);
        if (fileName.matches("(?i).*\\.(gap|g)")) {
            return new PuzzleSpec(
                    fileName, Map.of(PuzzleSpec.DEFINITION, GapFile.read(text).toString()));
        }
        boolean isJson = fileName.toLowerCase(Locale.ROOT).endsWith(".json")
                || text.strip().startsWith("{");
        String plain = isJson ? checked(Entries.ofJson(text)).toString() : TwsFile.withoutComments(text);
        return new PuzzleSpec(
                fileName.contains(".") ? fileName : fileName + (isJson ? ".json" : ".tws"),
                Map.of(PuzzleSpec.DEFINITION, plain));
    }

    /** Only as a file is read, since the definition in a stored model must open whatever it holds. */
    private static JsonNode checked(JsonNode json) {
        if (json.has("orbits")) {
            KPuzzleFile.checkKeys(json);
        } else {
            Entries.checkKeys(
                    json,
                    Stream.concat(GeneratorsFile.KEYS.stream(), KPuzzleFile.KEYS.stream())
                            .toList(),
                    "");
        }
        return json;
    }

    /** A puzzle's variant as a model stores it: with the names of its moves, where the format would imply others. */
    public static Map<String, String> toStored(Map<String, String> variant) {
        return withMoves(variant, NamedMoves::usual);
    }

    public static Map<String, String> ofStored(Map<String, String> variant) {
        return withMoves(variant, DefinitionFactory::implied);
    }

    private static Map<String, String> withMoves(
            Map<String, String> variant, Function<NamedMoves, List<String>> names) {
        Map<String, String> named = new TreeMap<>(variant);
        Optional.ofNullable(variant.get(PuzzleSpec.DEFINITION))
                .flatMap(DefinitionFactory::byPieces)
                .map(PatternDialect::moves)
                .filter(moves -> !implied(moves).equals(moves.usual()))
                .ifPresent(moves -> named.putIfAbsent(MOVES, String.join(",", names.apply(moves))));
        return named;
    }

    private static List<String> implied(NamedMoves moves) {
        return moves.names().stream()
                .filter(LEFT_OUT_OF_A_MODEL.asMatchPredicate().negate())
                .toList();
    }

    /** Empty for a generators file. */
    private static Optional<PatternDialect> byPieces(String definition) {
        return definition.startsWith("{")
                ? Optional.of(Entries.ofJson(definition))
                        .filter(json -> json.has("orbits"))
                        .map(KPuzzleFile::read)
                : Optional.of(TwsFile.read(definition));
    }

    @Override
    public List<String> names() {
        return List.of();
    }

    @Override
    public boolean takes(String name, Map<String, String> parameters) {
        return parameters.containsKey(PuzzleSpec.DEFINITION);
    }

    @Override
    public Puzzle create(String name, Map<String, String> given) {
        Parameters parameters = Values.bindAll(name, given, Parameters.class);
        MoveChoice choice = new MoveChoice(parameters.metric(), parameters.moves());
        PuzzleSpec rules = new PuzzleSpec(name, Map.of(PuzzleSpec.DEFINITION, parameters.definition()));
        return byPieces(parameters.definition())
                .map(dialect -> dialect.puzzles(rules, choice))
                .orElseGet(() -> GeneratorsFile.read(Entries.ofJson(parameters.definition()), rules, choice))
                .create(parameters.goal());
    }
}

package org.unscramble.env.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.unscramble.env.Family;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Values;
import org.unscramble.env.permutation.MoveChoice;

/** Puzzles whose parameters hold the text of their definition, so that it travels to executors and into models. */
public final class DefinitionFamily implements Family {
    private static final int MAX_BYTES = 16 << 20;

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
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new InvalidInputException("it is larger than 16 MiB");
        }
        boolean isWide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : UTF_8).replace("\ufeff", "");
        boolean isJson = fileName.toLowerCase(Locale.ROOT).endsWith(".json")
                || text.strip().startsWith("{");
        String plain = isJson ? Entries.ofJson(text).toString() : TwsFile.withoutComments(text);
        return new PuzzleSpec(
                fileName.contains(".") ? fileName : fileName + (isJson ? ".json" : ".tws"),
                Map.of(PuzzleSpec.DEFINITION, plain));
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
        if (!parameters.definition().startsWith("{")) {
            return TwsFile.read(parameters.definition()).puzzles(rules, choice).create(parameters.goal());
        }
        JsonNode json = Entries.ofJson(parameters.definition());
        return (json.has("orbits")
                        ? KPuzzleFile.read(json).puzzles(rules, choice)
                        : GeneratorsFile.read(json, rules, choice))
                .create(parameters.goal());
    }
}

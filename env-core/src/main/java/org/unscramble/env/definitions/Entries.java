package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;

/** Reads the parts of a definition. Each refusal names the place. */
final class Entries {
    private static final int LONGEST_NAME = 64;

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(com.fasterxml.jackson.core.JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private Entries() {}

    static JsonNode ofJson(String text) {
        try {
            JsonNode json = MAPPER.readTree(text);
            if (!json.isObject()) {
                throw new InvalidInputException("it is not a JSON object in braces");
            }
            return json;
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null
                    ? ""
                    : " at line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            throw new InvalidInputException("it is not JSON" + place + ": " + quote(e.getOriginalMessage()), e);
        }
    }

    static List<String> texts(JsonNode list, String what) {
        if (!list.isArray()) {
            throw new InvalidInputException(what + (list.isMissingNode() ? " is missing" : " must be a list"));
        }
        List<String> texts = new ArrayList<>();
        for (JsonNode item : list) {
            if (item.isNull()) {
                throw new InvalidInputException(what + " has null at position " + texts.size());
            }
            texts.add(item.isValueNode() ? item.asText() : item.toString());
        }
        return texts;
    }

    /** Each is from {@code least} to {@code most}, and is given less {@code least}. */
    static int[] numbers(List<String> texts, int count, int least, int most, String what) {
        if (texts.size() != count) {
            throw new InvalidInputException(what + " has " + texts.size() + " entries, and needs " + count);
        }
        return IntStream.range(0, count)
                .map(at -> {
                    String text = texts.get(at);
                    int number = text.matches("-?[0-9]{1,9}") ? Integer.parseInt(text) : least - 1;
                    if (number < least || number > most) {
                        throw new InvalidInputException(
                                what + " has " + quote(text) + " at position " + (at + Math.max(0, least))
                                        + ", which is no whole number from " + least + " to " + most);
                    }
                    return number - least;
                })
                .toArray();
    }

    /** Changes of orientation, which may be negative. */
    static int[] twists(List<String> texts, PieceSet set, String what) {
        int most = set.orientations() - 1;
        return IntStream.of(numbers(texts, set.size(), -most, most, what))
                .map(twist -> twist - most)
                .toArray();
    }

    /** A misspelt key would leave its default in force. Text under a key that is like none of the format's is a note. */
    static void checkKeys(JsonNode json, List<String> known, String place) {
        json.properties().forEach(entry -> {
            String key = entry.getKey();
            boolean isNote = key.matches("([$_]|experimental).*|name")
                    || (entry.getValue().isTextual()
                            && !key.matches("(?i).*(centr|goal|solved|target|state|orient).*"));
            if (!known.contains(key) && !isNote) {
                throw new InvalidInputException(
                        place + InvalidInputException.unknown("key", key, known).getMessage());
            }
        });
    }

    /** Its entries, and the positions that a refusal names, count from {@code first}. */
    static int[] permutation(List<String> texts, int count, int first, String what) {
        int[] entries = numbers(texts, count, first, first + count - 1, what);
        int[] seenAt = new int[count];
        for (int at = 0; at < count; at++) {
            if (seenAt[entries[at]] > 0) {
                throw new InvalidInputException(what + " is not a permutation: " + (entries[at] + first)
                        + " stands at positions " + (seenAt[entries[at]] - 1 + first) + " and " + (at + first));
            }
            seenAt[entries[at]] = at + 1;
        }
        return entries;
    }

    /** A name must survive being written in a line of moves, and on a terminal. */
    static String name(String name, String kind) {
        if (!name.matches("[^\\p{Z}\\p{C}]{1," + LONGEST_NAME + "}")) {
            throw new InvalidInputException(
                    "the " + kind + " " + quote(name) + " must have 1 to " + LONGEST_NAME + " signs, without spaces");
        }
        return name;
    }
}

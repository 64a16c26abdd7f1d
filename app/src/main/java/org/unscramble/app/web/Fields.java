package org.unscramble.app.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;

/** A request's JSON object. Each getter refuses a wrong value, and names its key. */
record Fields(JsonNode json) {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                    DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);

    static Fields parse(byte[] body, List<String> known) {
        JsonNode json;
        try {
            json = JSON.readTree(body);
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException wrong ? wrong.getOriginalMessage() : e.getMessage();
            throw new InvalidInputException(
                    "the body is not JSON: "
                            + String.valueOf(cause)
                                    .replaceFirst("(?s)[:(\n].*", "")
                                    .strip(),
                    e);
        }
        if (!json.isObject()) {
            throw new InvalidInputException(
                    "the body must be a JSON object, with keys among " + String.join(", ", known));
        }
        json.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw InvalidInputException.unknown("key", key, known);
            }
        });
        return new Fields(json);
    }

    Optional<String> optional(String key) {
        return json.hasNonNull(key) ? Optional.of(text(key, json.get(key))) : Optional.empty();
    }

    String required(String key) {
        return optional(key).orElseThrow(() -> new InvalidInputException("give " + key));
    }

    TestCase testCase() {
        Optional<String> state = optional("state");
        if (state.isPresent() == optional("scramble").isPresent()) {
            throw new InvalidInputException("give exactly one of state and scramble");
        }
        return new TestCase(
                "0",
                0,
                state.isPresent() ? TestCase.Kind.STATE : TestCase.Kind.SCRAMBLE,
                state.orElseGet(() -> required("scramble")),
                null);
    }

    String choice(String key, List<String> choices, Optional<String> otherwise) {
        String value = optional(key)
                .or(() -> otherwise)
                .orElseThrow(() -> new InvalidInputException("give " + key + ": one of " + String.join(", ", choices)));
        if (!choices.contains(value)) {
            throw InvalidInputException.unknown(key, value, choices);
        }
        return value;
    }

    List<String> texts(String key, int most) {
        if (!json.path(key).isArray() || json.path(key).size() > most) {
            throw new InvalidInputException(key + " must be an array of at most " + most + " strings");
        }
        List<String> texts = new ArrayList<>();
        json.path(key).forEach(item -> texts.add(text("each of " + key, item)));
        return texts;
    }

    private static String text(String name, JsonNode value) {
        if (!value.isTextual()) {
            throw new InvalidInputException(name + " must be a string");
        }
        return value.asText();
    }
}

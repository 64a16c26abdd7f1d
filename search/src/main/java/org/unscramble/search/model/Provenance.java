package org.unscramble.search.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unscramble.network.file.TensorFile;

/**
 * How a model was made.
 *
 * @param examples with those of all earlier stages
 * @param recipe the configuration that decided the last stage's weights, as JSON
 * @param earlierStages the models that it went on from, the oldest first
 * @param tuning how its searches were chosen; empty if they were not tuned, or if the model does not say
 */
public record Provenance(
        String method,
        long examples,
        long seed,
        String codeVersion,
        String recipe,
        List<Provenance> earlierStages,
        String tuning) {
    private static final String STAGES = "earlier_stages";
    private static final String TUNING = "tuning";
    private static final ObjectMapper JSON = new ObjectMapper();

    static Provenance read(TensorFile file) throws IOException {
        List<Provenance> earlier = new ArrayList<>();
        for (JsonNode stage : JSON.readTree(file.metadata().getOrDefault(STAGES, "[]"))) {
            Map<String, String> metadata = new TreeMap<>();
            stage.properties()
                    .forEach(entry ->
                            metadata.put(entry.getKey(), entry.getValue().asText()));
            earlier.add(read(new TensorFile(metadata, Map.of())));
        }
        return new Provenance(
                file.text("method"),
                file.number("examples"),
                file.number("seed"),
                file.text("code_version"),
                file.text("recipe"),
                earlier,
                file.metadata().getOrDefault(TUNING, ""));
    }

    /** Leaves out what is empty, so that a model without it keeps its checksum. */
    Map<String, String> toMetadata() {
        Map<String, String> metadata = new TreeMap<>(Map.of(
                "method",
                method,
                "examples",
                Long.toString(examples),
                "seed",
                Long.toString(seed),
                "code_version",
                codeVersion,
                "recipe",
                recipe));
        if (!earlierStages.isEmpty()) {
            metadata.put(
                    STAGES,
                    JSON.valueToTree(earlierStages.stream()
                                    .map(Provenance::toMetadata)
                                    .toList())
                            .toString());
        }
        if (!tuning.isEmpty()) {
            metadata.put(TUNING, tuning);
        }
        return metadata;
    }

    public Provenance tuned(String how) {
        return new Provenance(method, examples, seed, codeVersion, recipe, earlierStages, how);
    }

    /** All stages up to this one, as a model that goes on from it records them. */
    public List<Provenance> stages() {
        return Stream.concat(
                        earlierStages.stream(),
                        Stream.of(new Provenance(method, examples, seed, codeVersion, recipe, List.of(), "")))
                .toList();
    }

    /** Every model's recipe gives this number, also where the earlier stages themselves are not recorded. */
    public long earlierExamples() {
        Matcher start = Pattern.compile("\"from\":\"([0-9]{1,18}) examples").matcher(recipe);
        return start.find() ? Long.parseLong(start.group(1)) : 0;
    }

    /** Such as " (8 symmetric copies of each target)"; empty if the training used none. */
    String describeCopies() {
        try {
            JsonNode keys = JSON.readTree(recipe).path(method);
            if (JSON.readTree(recipe).at("/train/tie-weights").asBoolean()) {
                return " (symmetric states share their weights)";
            }
            int copies = keys.path("symmetric-copies").asInt(1);
            return copies > 1
                    ? " (" + copies + " symmetric"
                            + (keys.path("inverse-copies").asBoolean() ? " or inverse" : "") + " copies of each target)"
                    : "";
        } catch (JsonProcessingException e) {
            return "";
        }
    }
}

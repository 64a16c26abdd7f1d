package org.unscramble.search.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.definitions.DefinitionFactory;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.NetworkTensors;
import org.unscramble.network.file.TensorFile;
import org.unscramble.network.file.TiedRows;
import org.unscramble.network.onnx.OnnxExport;
import org.unscramble.search.Heuristic;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;

/** A trained network, with what it was trained for, how, and the search settings for each effort. */
public record Model(
        Puzzle puzzle, Encoding encoding, Network network, Provenance provenance, Map<String, SearchKeys> efforts) {
    public static final List<String> EFFORTS = List.of("quick", "normal", "best");
    public static final TensorFile.Format FORMAT = new TensorFile.Format("model", 2);

    /** Version 2 only adds the compact first layer, so a file without one stays open to earlier releases. */
    private static final TensorFile.Format PLAIN = new TensorFile.Format("model", 1);

    private static final String VARIANT = "variant";
    private static final String HEADS = "heads";
    private static final String COST_ALONE = "cost";
    private static final String COST_AND_POLICY = "cost,policy";
    private static final String REWARD_AND_POLICY = "reward,policy";
    private static final ObjectMapper JSON = new ObjectMapper();

    public static Model read(InputStream in) throws IOException {
        return of(FORMAT.read(in));
    }

    public static Model of(TensorFile file) throws IOException {
        try {
            Map<String, String> variant = new TreeMap<>();
            JSON.readTree(file.metadata().getOrDefault(VARIANT, "{}"))
                    .properties()
                    .forEach(option ->
                            variant.put(option.getKey(), option.getValue().asText()));
            Puzzle puzzle = new PuzzleSpec(file.text("puzzle"), DefinitionFactory.ofStored(variant)).puzzle();
            Features features = Features.named(file.text("encoding"), puzzle);
            Heads heads =
                    switch (file.metadata().getOrDefault(HEADS, COST_ALONE)) {
                        case COST_ALONE -> Heads.COST_ALONE;
                        case COST_AND_POLICY -> new Heads(false, puzzle.moveCount());
                        case REWARD_AND_POLICY -> new Heads(true, puzzle.moveCount());
                        default -> throw new IllegalArgumentException("its heads are " + file.text(HEADS));
                    };
            Architecture architecture = features.architecture(Shape.parse(file.text("network")), heads);
            JsonNode search = JSON.readTree(file.text("search"));
            Map<String, SearchKeys> efforts = new LinkedHashMap<>();
            EFFORTS.forEach(effort -> efforts.put(effort, SearchKeys.fromJson(search.path(effort))));
            return new Model(
                    features.puzzle(),
                    features.encoding(),
                    NetworkTensors.read(file, architecture),
                    Provenance.read(file),
                    efforts);
        } catch (JsonProcessingException e) {
            throw BadFileException.corrupt("its search settings, its variant or its stages are not JSON");
        } catch (InvalidInputException | IllegalArgumentException e) {
            throw new IOException("this release cannot use it: " + e.getMessage(), e);
        }
    }

    public TensorFile toFile() {
        ObjectNode search = JSON.createObjectNode();
        EFFORTS.forEach(effort -> search.set(effort, effort(effort).toJson()));
        Map<String, String> metadata = provenance.toMetadata();
        metadata.putAll(Map.of(
                "puzzle",
                puzzle.name(),
                "encoding",
                encoding.name(),
                "network",
                network.architecture().shape().toString(),
                "search",
                search.toString()));
        if (!puzzle.variant().isEmpty()) {
            metadata.put(
                    VARIANT,
                    JSON.valueToTree(DefinitionFactory.toStored(puzzle.variant()))
                            .toString());
        }
        metadata.put(HEADS, describeHeads());
        return PLAIN.create(metadata, NetworkTensors.of(network));
    }

    /** The same weights, with each tied one of the first layer once. */
    public TensorFile toCompactFile() {
        features().requireDense("a compact file");
        TensorFile plain = toFile();
        TensorFile compact = FORMAT.create(plain.metadata(), TiedRows.packed(plain.tensors()));
        if (bytesOf(compact) >= bytesOf(plain)) {
            throw new InvalidInputException(
                    "a compact file would be no smaller, since too few of the model's weights are tied");
        }
        return compact;
    }

    private static long bytesOf(TensorFile file) {
        return file.tensors().values().stream()
                .mapToLong(tensor -> tensor.bytes().length)
                .sum();
    }

    public Heads heads() {
        return network.architecture().heads();
    }

    public String describeHeads() {
        return !heads().hasPolicy() ? COST_ALONE : heads().discounted() ? REWARD_AND_POLICY : COST_AND_POLICY;
    }

    /** For the same rules with another goal or notation. */
    public Model appliedTo(Puzzle other) {
        Features features = Features.named(encoding.name(), other);
        return new Model(features.puzzle(), features.encoding(), network, provenance, efforts);
    }

    /** This model for a puzzle that is its own with other positions, labels and names of moves. Empty for any other. */
    public Optional<Model> translatedTo(Puzzle other) {
        if (!(puzzle instanceof PermutationPuzzle own && other instanceof PermutationPuzzle like)) {
            return Optional.empty();
        }
        return like.likenessTo(own)
                .map(map -> new Model(
                        like,
                        like.encoding(own.lentName(encoding.name())),
                        network.withMovesInOrder(map.moves()),
                        provenance,
                        efforts));
    }

    public SearchKeys effort(String name) {
        return Objects.requireNonNull(efforts.get(name), name);
    }

    /** One line, which names the symmetries if the training used them. */
    public String describeTraining() {
        return String.format(
                Locale.ROOT,
                "%s on a %s network, %,d examples%s, seed %d",
                provenance.method(),
                network.architecture(),
                provenance.examples(),
                provenance.describeCopies(),
                provenance.seed());
    }

    /** A standard ONNX file, with the metadata that say what its input and its outputs are. */
    public byte[] toOnnx() {
        features().requireDense("the export to ONNX");
        return OnnxExport.of(network, toFile().metadata());
    }

    public Features features() {
        return new Features(puzzle, encoding);
    }

    /** Packs the weights once, in fp32, and then gives each thread that asks a heuristic of its own. */
    public Supplier<Heuristic> heuristics() {
        return CpuNetwork.inFloats(features(), network)::heuristic;
    }
}

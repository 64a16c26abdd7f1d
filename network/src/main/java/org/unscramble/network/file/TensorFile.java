package org.unscramble.network.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unscramble.network.file.BadFileException.Kind;

/** The content of a safetensors file. {@code metadata} includes the format's name and version, but no checksum. */
public record TensorFile(Map<String, String> metadata, Map<String, Tensor> tensors) {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final String METADATA = "__metadata__";
    private static final String OFFSETS = "data_offsets";
    private static final String FORMAT = "format";
    private static final String VERSION = "format_version";
    private static final String CHECKSUM = "checksum";
    private static final int MAX_HEADER_BYTES = 16 << 20;

    /** A kind of file, such as "model", and the version of it that this code writes. */
    public record Format(String noun, int version) {
        public TensorFile create(Map<String, String> metadata, Map<String, Tensor> tensors) {
            Map<String, String> all = new TreeMap<>(metadata);
            all.put(FORMAT, tag());
            all.put(VERSION, Integer.toString(version));
            return new TensorFile(all, tensors);
        }

        /** Reads this or an earlier version, and verifies the checksum. */
        public TensorFile read(InputStream in) throws IOException {
            ObjectNode header = readHeader(in);
            Map<String, String> metadata = new TreeMap<>();
            header.path(METADATA)
                    .properties()
                    .forEach(entry ->
                            metadata.put(entry.getKey(), entry.getValue().asText()));
            header.remove(METADATA);
            checkFormat(metadata);
            String checksum = metadata.remove(CHECKSUM);
            TensorFile file = new TensorFile(metadata, readTensors(header, in));
            if (!file.checksum().equals(checksum)) {
                throw BadFileException.corrupt("its content does not match its checksum");
            }
            return file;
        }

        /** The tensors of a file that any program wrote. */
        Map<String, Tensor> readForeign(InputStream in) throws IOException {
            ObjectNode header = readHeader(in);
            header.remove(METADATA);
            return readTensors(header, in);
        }

        private String tag() {
            return "unscramble-" + noun;
        }

        private ObjectNode readHeader(InputStream in) throws IOException {
            byte[] prefix = in.readNBytes(Long.BYTES);
            if (prefix.length < Long.BYTES) {
                throw BadFileException.corrupt(prefix.length == 0 ? "it is empty" : "it is cut short");
            }
            long length = ByteBuffer.wrap(prefix).order(ByteOrder.LITTLE_ENDIAN).getLong();
            if (length < 2 || length > MAX_HEADER_BYTES) {
                throw foreign("it is not in the safetensors format");
            }
            try {
                if (JSON.readTree(readExactly(in, (int) length)) instanceof ObjectNode header) {
                    return header;
                }
                throw BadFileException.corrupt("its header is not a JSON object");
            } catch (JsonProcessingException e) {
                throw BadFileException.corrupt("its header is not JSON");
            }
        }

        private void checkFormat(Map<String, String> metadata) throws BadFileException {
            String found = metadata.getOrDefault(FORMAT, "");
            if (!found.equals(tag())) {
                throw foreign(
                        found.matches("unscramble-[a-z]+")
                                ? "it is a " + found.substring(found.indexOf('-') + 1)
                                : "another program wrote it"
                                        + (noun.equals("model")
                                                ? "; 'model import' makes a model of such weights"
                                                : ""));
            }
            String stored = metadata.getOrDefault(VERSION, "");
            if (!stored.matches("[1-9][0-9]{0,8}")) {
                throw BadFileException.corrupt("it has no format version");
            }
            if (Integer.parseInt(stored) > version) {
                throw new BadFileException(
                        Kind.TOO_NEW,
                        "is too new: it has format version " + stored + ", and this release reads up to " + version
                                + "; update Unscramble");
            }
        }

        private BadFileException foreign(String cause) {
            return new BadFileException(Kind.FOREIGN, "is not an Unscramble " + noun + ": " + cause);
        }
    }

    public String version() {
        return metadata.getOrDefault(VERSION, "");
    }

    public String text(String key) throws BadFileException {
        String value = metadata.get(key);
        if (value == null) {
            throw BadFileException.corrupt("its metadata lacks " + key);
        }
        return value;
    }

    public long number(String key) throws BadFileException {
        try {
            return Long.parseLong(text(key));
        } catch (NumberFormatException e) {
            throw BadFileException.corrupt("its " + key + " is not a whole number");
        }
    }

    public Tensor tensor(String name) throws BadFileException {
        Tensor tensor = tensors.get(name);
        if (tensor == null) {
            throw BadFileException.corrupt("it lacks the tensor " + name);
        }
        return tensor;
    }

    /** Covers the metadata as well as the tensors, and does not depend on their order. */
    public String checksum() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new TreeMap<>(metadata).forEach((key, value) -> digest.update((key + '\0' + value + '\0').getBytes(UTF_8)));
            new TreeMap<>(tensors).forEach((name, tensor) -> {
                digest.update((name + '\0' + tensor.type() + '\0' + tensor.shape() + '\0').getBytes(UTF_8));
                digest.update(tensor.bytes());
            });
            return "sha256:" + HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    public void write(OutputStream out) throws IOException {
        ObjectNode header = JSON.createObjectNode();
        metadata.forEach(header.putObject(METADATA).put(CHECKSUM, checksum())::put);
        long offset = 0;
        for (Map.Entry<String, Tensor> entry : tensors.entrySet()) {
            Tensor tensor = entry.getValue();
            ObjectNode description = header.putObject(entry.getKey()).put("dtype", tensor.type());
            tensor.shape().forEach(description.putArray("shape")::add);
            description.putArray(OFFSETS).add(offset).add(offset + tensor.bytes().length);
            offset += tensor.bytes().length;
        }
        byte[] json = JSON.writeValueAsBytes(header);
        int padding = Math.floorMod(-json.length, Long.BYTES);
        out.write(ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong((long) json.length + padding)
                .array());
        out.write(json);
        out.write(" ".repeat(padding).getBytes(UTF_8));
        for (Tensor tensor : tensors.values()) {
            out.write(tensor.bytes());
        }
    }

    private static Map<String, Tensor> readTensors(ObjectNode header, InputStream in) throws IOException {
        List<Map.Entry<String, JsonNode>> entries = new ArrayList<>(header.properties());
        entries.sort(Comparator.comparingLong(
                entry -> entry.getValue().path(OFFSETS).path(0).asLong()));
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        long position = 0;
        for (Map.Entry<String, JsonNode> entry : entries) {
            JsonNode offsets = entry.getValue().path(OFFSETS);
            long length = offsets.path(1).asLong(-1) - position;
            if (offsets.path(0).asLong(-1) != position || length < 0 || length > Integer.MAX_VALUE) {
                throw BadFileException.corrupt("its tensors do not follow one another");
            }
            List<Integer> shape = new ArrayList<>();
            entry.getValue().path("shape").forEach(size -> shape.add(size.asInt()));
            tensors.put(
                    entry.getKey(),
                    new Tensor(entry.getValue().path("dtype").asText(), shape, readExactly(in, (int) length)));
            position += length;
        }
        if (in.read() >= 0) {
            throw BadFileException.corrupt("it goes on after its last tensor");
        }
        return tensors;
    }

    private static byte[] readExactly(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw BadFileException.corrupt("it is cut short");
        }
        return bytes;
    }
}

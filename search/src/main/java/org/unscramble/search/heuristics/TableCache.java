package org.unscramble.search.heuristics;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.unscramble.env.baselines.Tables;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;

/**
 * Builds each table once for a machine, and loads it once for a JVM. A damaged file is built again.
 *
 * @param progress gets a table's name and the share of it that is built, ending with 1
 */
public record TableCache(Path folder, ObjDoubleConsumer<String> progress, Consumer<String> warnings) implements Tables {
    private static final TensorFile.Format FORMAT = new TensorFile.Format("table", 1);
    private static final Map<Path, byte[]> LOADED = new ConcurrentHashMap<>();
    private static final double ALMOST_DONE = 0.99;

    /** In the folder that this machine's user has chosen, or else in the usual place for caches. */
    public static TableCache usual(ObjDoubleConsumer<String> progress, Consumer<String> warnings) {
        Path caches = variable("XDG_CACHE_HOME").orElse(Path.of(System.getProperty("user.home"), ".cache"));
        return new TableCache(variable("UNSCRAMBLE_CACHE").orElse(caches.resolve("unscramble")), progress, warnings);
    }

    public TableCache withoutProgress() {
        return new TableCache(folder, (table, done) -> {}, warnings);
    }

    @Override
    public byte[] get(String name, Builder builder) {
        return LOADED.computeIfAbsent(
                folder.resolve(name + ".safetensors"),
                file -> read(file, name).orElseGet(() -> build(file, name, builder)));
    }

    private Optional<byte[]> read(Path file, String name) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(FORMAT.read(in).tensor(name).bytes());
        } catch (IOException e) {
            warnings.accept("warning: building " + file + " again, since it " + e.getMessage());
            return Optional.empty();
        }
    }

    private byte[] build(Path file, String name, Builder builder) {
        byte[] table = builder.build(done -> progress.accept(name, Math.min(done, ALMOST_DONE)));
        // A name of its own, since other processes may be building the same table.
        Path unfinished = folder.resolve("." + UUID.randomUUID() + ".unfinished");
        try {
            Files.createDirectories(folder);
            try (OutputStream out = Files.newOutputStream(unfinished)) {
                FORMAT.create(Map.of(), Map.of(name, Tensor.of(table))).write(out);
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            unfinished.toFile().delete();
            warnings.accept(
                    "warning: cannot keep the table in " + folder + "; set UNSCRAMBLE_CACHE to a folder with room");
        }
        progress.accept(name, 1);
        return table;
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}

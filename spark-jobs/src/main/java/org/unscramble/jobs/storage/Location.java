package org.unscramble.jobs.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.unscramble.env.InvalidInputException;
import org.unscramble.network.file.BadFileException;

/** A file or folder. Every failure is an {@link InvalidInputException} that names it and the cause. */
public final class Location {
    private static final String TEMPORARY = ".unfinished";
    private static final int BUFFER_BYTES = 1 << 16;

    public interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    public interface Writing {
        void to(OutputStream out) throws IOException;
    }

    private interface Operation<T> {
        T on(FileSystem fileSystem, Path path) throws IOException;
    }

    private final Storage storage;
    private final String path;

    Location(Storage storage, String path) {
        this.storage = storage;
        this.path = path;
    }

    public Location resolve(String child) {
        return new Location(storage, path + (path.endsWith("/") ? "" : "/") + child);
    }

    /** {@code other} as seen from this file's folder. */
    public Location sibling(String other) {
        boolean absolute = other.startsWith("/") || Storage.isUri(other);
        return new Location(storage, absolute ? other : path.substring(0, path.lastIndexOf('/') + 1) + other);
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public boolean isUri() {
        return Storage.isUri(path);
    }

    public boolean exists() {
        return attempt("find", FileSystem::exists);
    }

    public boolean isFolder() {
        return attempt(
                "find",
                (fileSystem, folder) -> fileSystem.exists(folder)
                        && fileSystem.getFileStatus(folder).isDirectory());
    }

    /** Whether this is a pipe or a device, which gives its content only once. */
    public boolean isStream() {
        File file = new File(path);
        return !Storage.isUri(path) && file.exists() && !file.isFile() && !file.isDirectory();
    }

    /** A folder's finished files, by name; none if it does not exist. */
    public List<Location> list() {
        return children().stream()
                .filter(child -> !child.path.endsWith(TEMPORARY))
                .toList();
    }

    /** Makes this folder ready for a job, and removes what an interrupted one left half written. */
    public void prepareFolder() {
        createFolder();
        children().stream()
                .filter(child -> child.path.endsWith(TEMPORARY) && !child.name().startsWith("." + FolderLock.PREFIX))
                .forEach(Location::delete);
    }

    public void createFolder() {
        attempt("write to", (fileSystem, folder) -> {
            if (fileSystem.exists(folder) && !fileSystem.getFileStatus(folder).isDirectory()) {
                throw new IOException("it is a file, not a folder");
            }
            if (!fileSystem.mkdirs(folder)) {
                throw new IOException("the folder cannot be created");
            }
            return folder;
        });
    }

    /** Removes what a killed writer left of this file. */
    void deleteUnfinished() {
        sibling(".").children().stream()
                .filter(file -> file.name().startsWith("." + name() + ".") && file.path.endsWith(TEMPORARY))
                .forEach(Location::delete);
    }

    /** Removes a file, or a folder with all that it holds. */
    public void delete() {
        attempt("delete", (fileSystem, target) -> fileSystem.delete(target, true));
    }

    public <T> T read(Reading<T> reading) {
        try (InputStream in = new BufferedInputStream(open(), BUFFER_BYTES)) {
            return reading.from(in);
        } catch (BadFileException e) {
            throw new InvalidInputException(path + " " + e.getMessage(), e);
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    public String readText() {
        return read(in -> new String(in.readAllBytes(), UTF_8));
    }

    /** Creates or replaces the file in one step: a reader sees the old content or all of the new. */
    public void write(Writing writing) {
        attempt("write", (fileSystem, target) -> {
            Path temporary = new Path(target.getParent(), "." + target.getName() + "." + UUID.randomUUID() + TEMPORARY);
            try {
                try (FSDataOutputStream out = fileSystem.create(temporary, false)) {
                    OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES);
                    writing.to(buffered);
                    buffered.flush();
                    out.hsync();
                }
                replace(fileSystem, temporary, target);
            } finally {
                fileSystem.delete(temporary, false);
            }
            return target;
        });
    }

    public void writeText(String text) {
        write(out -> out.write(text.getBytes(UTF_8)));
    }

    @Override
    public String toString() {
        return path;
    }

    private static void replace(FileSystem fileSystem, Path temporary, Path target) throws IOException {
        // A rename onto a folder would move the file into it.
        if (fileSystem.exists(target) && fileSystem.getFileStatus(target).isDirectory()) {
            throw new IOException("it is a folder");
        }
        // The local rename replaces atomically. HDFS's returns false, and replaces only through FileContext.
        if (!fileSystem.rename(temporary, target)) {
            FileContext.getFileContext(fileSystem.getUri(), fileSystem.getConf())
                    .rename(temporary, target, Options.Rename.OVERWRITE);
        }
    }

    /** A plain path is read without Hadoop, which takes longer to start than a quick solve, and cannot read pipes. */
    private InputStream open() throws IOException {
        if (Storage.isUri(path)) {
            Path file = Storage.hadoopPath(path);
            return storage.fileSystem(file).open(file);
        }
        File file = new File(path);
        if (!file.exists() || file.isDirectory()) {
            throw new IOException(file.exists() ? "it is a folder, not a file" : "there is no such file");
        }
        return new FileInputStream(file);
    }

    private List<Location> children() {
        return attempt("list", (fileSystem, folder) -> {
            try {
                return Arrays.stream(fileSystem.listStatus(folder))
                        .map(status -> status.getPath().getName())
                        .sorted()
                        .map(this::resolve)
                        .toList();
            } catch (FileNotFoundException e) {
                return List.of();
            }
        });
    }

    private <T> T attempt(String verb, Operation<T> operation) {
        try {
            Path hadoopPath = Storage.hadoopPath(path);
            return operation.on(storage.fileSystem(hadoopPath), hadoopPath);
        } catch (IOException | FSError e) {
            throw failure(verb, e);
        }
    }

    /** The local file system reports a full disk as an {@link FSError} round the real cause. */
    private InvalidInputException failure(String verb, Throwable failure) {
        Throwable cause = failure instanceof FSError && failure.getCause() != null ? failure.getCause() : failure;
        String why = cause instanceof EOFException && !Storage.isUri(path)
                ? "it is cut short"
                : String.valueOf(cause.getMessage());
        return new InvalidInputException(
                "cannot " + verb + " " + path + ": " + why.lines().findFirst().orElse(""), failure);
    }
}

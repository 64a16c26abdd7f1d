package org.unscramble.learning.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.network.file.BadFileException;

/** A file or folder. Every failure is an {@link InvalidInputException} that names it and the cause. */
public final class Location {
    static final String RANDOM_ID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";

    /** A file that is being written. Nobody else would give one such a name, so it is safe to remove. */
    private static final Pattern TEMPORARY = Pattern.compile("(?s)\\.(.+)\\." + RANDOM_ID + "\\.unfinished");

    /** How much of the final name a temporary name repeats, so that it stays within 255 bytes. */
    private static final int MOST_CHARACTERS_KEPT = 50;

    private static final int BUFFER_BYTES = 1 << 16;

    public interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    public interface Writing {
        void to(OutputStream out) throws IOException;
    }

    interface Attempt<T> {
        T get() throws IOException;
    }

    private interface Operation<T> {
        T on(FileStore store) throws IOException;
    }

    private interface Action {
        void on(FileStore store) throws IOException;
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

    /** Any other path, with the same access to a cluster's files. */
    public Location elsewhere(String other) {
        return storage.at(other);
    }

    /** Absolute, and with symbolic links followed. */
    public Location real() {
        return new Location(storage, ask("find", store -> store.realPath(path)));
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public boolean isUri() {
        return Storage.isUri(path);
    }

    public boolean exists() {
        return kind() != FileStore.Kind.ABSENT;
    }

    public boolean isFolder() {
        return kind() == FileStore.Kind.FOLDER;
    }

    /** Whether this is a pipe or a device, which gives its content only once. */
    public boolean isStream() {
        return kind() == FileStore.Kind.STREAM;
    }

    public boolean isSameFileAs(Location other) {
        return real().path.equals(other.real().path);
    }

    /** A folder's finished files, by name; none if it does not exist. */
    public List<Location> list() {
        return children().filter(child -> child.finalName().isEmpty()).toList();
    }

    /** Makes this folder ready for a job, and removes what an interrupted one left half written. */
    public void prepareFolder() {
        createFolder();
        children()
                .filter(child -> child.finalName()
                        .filter(name -> !FolderLock.isClaim(name))
                        .isPresent())
                .forEach(Location::delete);
    }

    public void createFolder() {
        perform("write to", store -> {
            if (store.kind(path) != FileStore.Kind.ABSENT && store.kind(path) != FileStore.Kind.FOLDER) {
                throw new IOException("it is a file, not a folder");
            }
            store.createFolder(path);
        });
    }

    /** Fails now if {@link #write} would fail after the work, and removes what a killed writer left of this file. */
    public void prepareFile() {
        if (!isStream()) {
            throughTemporary(out -> {}, false);
            deleteUnfinished();
        }
    }

    void deleteUnfinished() {
        Location real = real();
        real.sibling(".")
                .children()
                .filter(file -> file.finalName().equals(Optional.of(real.shortName())))
                .forEach(Location::delete);
    }

    /** Removes a file. A folder stays, since no job makes one that it would remove. */
    public void delete() {
        perform("delete", store -> store.delete(path));
    }

    public void renameTo(Location other) {
        perform("rename", store -> store.rename(path, other.path));
    }

    public <T> T read(Reading<T> reading) {
        return ask("read", store -> {
            try (InputStream in = new BufferedInputStream(store.open(path, 0), BUFFER_BYTES)) {
                return reading.from(in);
            }
        });
    }

    /** For a reader that keeps the file open between its calls, and closes it. It starts at this byte. */
    public InputStream open(long offset) {
        return ask("read", store -> new BufferedInputStream(store.open(path, offset), BUFFER_BYTES));
    }

    /** Takes a step of such a reader, and words its failure. */
    <T> T reading(Attempt<T> step) {
        return ask("read", store -> step.get());
    }

    public long length() {
        return ask("read", store -> store.length(path));
    }

    public String readText() {
        return read(in -> new String(in.readAllBytes(), UTF_8));
    }

    /** Creates or replaces the file in one step: a reader sees the old content or all of the new. Links and modes stay. */
    public void write(Writing writing) {
        Writing buffered = out -> {
            OutputStream buffer = new BufferedOutputStream(out, BUFFER_BYTES);
            writing.to(buffer);
            buffer.flush();
        };
        if (isStream()) {
            perform("write", store -> {
                try (OutputStream out =
                        new FileOutputStream(LocalFiles.local(path).toFile())) {
                    buffered.to(out);
                }
            });
        } else {
            throughTemporary(buffered, true);
        }
    }

    public void writeText(String text) {
        write(out -> out.write(text.getBytes(UTF_8)));
    }

    @Override
    public String toString() {
        return path;
    }

    private void throughTemporary(Writing writing, boolean kept) {
        perform("write", store -> {
            if (store.kind(path) == FileStore.Kind.FOLDER || path.endsWith("/")) {
                throw new IOException("it is a folder");
            }
            Location target = new Location(storage, store.realPath(path));
            if (!isUri() && target.name().getBytes(UTF_8).length > 255) {
                throw new IOException("its name is too long");
            }
            store.createFolder(target.sibling("").path);
            String temporary = target.sibling("." + target.shortName() + "." + UUID.randomUUID() + ".unfinished").path;
            try {
                store.create(temporary, target.path, writing);
                if (kept) {
                    store.rename(temporary, target.path);
                }
            } finally {
                store.delete(temporary);
            }
        });
    }

    private String shortName() {
        return name().codePoints()
                .limit(MOST_CHARACTERS_KEPT)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** The name that this temporary file was to get; empty if it is no temporary file. */
    private Optional<String> finalName() {
        Matcher temporary = TEMPORARY.matcher(name());
        return temporary.matches() ? Optional.of(temporary.group(1)) : Optional.empty();
    }

    private FileStore.Kind kind() {
        return ask("find", store -> store.kind(path));
    }

    private Stream<Location> children() {
        return ask("list", store -> store.names(path)).stream().sorted().map(this::resolve);
    }

    private void perform(String verb, Action action) {
        ask(verb, store -> {
            action.on(store);
            return path;
        });
    }

    private <T> T ask(String verb, Operation<T> operation) {
        try {
            return operation.on(storage.storeOf(path));
        } catch (BadFileException e) {
            throw new InvalidInputException(path + " " + e.getMessage(), e);
        } catch (IOException e) {
            throw new InvalidInputException(
                    "cannot " + verb + " " + path + ": "
                            + cause(e).lines().findFirst().orElse(""),
                    e);
        }
    }

    /** The exceptions of java.nio give their cause by their class, and a temporary file's path as their message. */
    private String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is a file, not a folder";
        }
        if (failure instanceof FileSystemException other) {
            return Objects.requireNonNullElse(other.getReason(), "its folder does not exist, or takes no files");
        }
        return failure instanceof EOFException && !isUri() ? "it is cut short" : String.valueOf(failure.getMessage());
    }
}

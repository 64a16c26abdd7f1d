package org.unscramble.learning.storage;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** This machine's files, without Hadoop, which is slow to start, reads no pipes and knows no symbolic links. */
final class LocalFiles implements FileStore {
    static final Pattern SCHEME = Pattern.compile("file:(//(localhost)?(?=/)|(?=/[^/]))");

    private static final int MOST_LINKS = 40;

    @Override
    public Kind kind(String path) throws IOException {
        Path file = local(path);
        if (Files.isRegularFile(file)) {
            return Kind.FILE;
        }
        return Files.isDirectory(file) ? Kind.FOLDER : Files.exists(file) ? Kind.STREAM : Kind.ABSENT;
    }

    /** Also follows a link to a file that does not exist yet. */
    @Override
    public String realPath(String path) throws IOException {
        Path file = local(path).toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return (Files.exists(file) ? file.toRealPath() : file).toString();
    }

    @Override
    public InputStream open(String path, long offset) throws IOException {
        Kind kind = kind(path);
        if (kind == Kind.ABSENT || kind == Kind.FOLDER) {
            throw new IOException(kind == Kind.FOLDER ? "it is a folder, not a file" : "there is no such file");
        }
        // The streams of java.nio seek, which fails on a pipe.
        FileInputStream in = new FileInputStream(local(path).toFile());
        if (offset > 0) {
            in.getChannel().position(offset);
        }
        return in;
    }

    @Override
    public long length(String path) throws IOException {
        return Files.size(local(path));
    }

    @Override
    public List<String> names(String folder) throws IOException {
        if (kind(folder) != Kind.FOLDER) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(local(folder))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Override
    public void createFolder(String folder) throws IOException {
        if (kind(folder) != Kind.FOLDER) {
            Files.createDirectories(Path.of(realPath(folder)));
        }
    }

    @Override
    public void create(String path, String like, Location.Writing content) throws IOException {
        try (FileChannel file =
                FileChannel.open(local(path), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            copyPermissions(local(like), local(path));
            content.to(Channels.newOutputStream(file));
            file.force(true);
        }
    }

    @Override
    public void rename(String from, String to) throws IOException {
        Files.move(local(from), local(to), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void delete(String path) throws IOException {
        if (!Files.isDirectory(local(path), LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(local(path));
        }
    }

    static Path local(String path) throws IOException {
        // Java puts this character where the locale cannot decode an argument, and would then use another name.
        if (path.indexOf('\ufffd') >= 0) {
            throw new IOException(unspeakable());
        }
        Matcher scheme = SCHEME.matcher(path);
        try {
            return Path.of(scheme.lookingAt() ? path.substring(scheme.end()) : path);
        } catch (InvalidPathException e) {
            throw new IOException(path.indexOf('\0') >= 0 ? "it is not a valid name" : unspeakable(), e);
        }
    }

    private static String unspeakable() {
        return "its name does not fit the locale's character set, " + System.getProperty("sun.jnu.encoding")
                + "; rename it, or set LC_ALL to a locale that fits, such as C.UTF-8";
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null || !Files.isRegularFile(from)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(wanted.permissions());
            view.setGroup(wanted.group());
            view.setOwner(wanted.owner());
        } catch (FileSystemException e) {
            // Only root may give a file away, and some file systems have no modes. The content matters more.
        }
    }
}

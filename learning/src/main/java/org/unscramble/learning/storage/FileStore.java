package org.unscramble.learning.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** What a {@link Location} needs of a file system. A failure's message is its cause alone, without the path. */
public interface FileStore {
    enum Kind {
        ABSENT,
        FILE,
        FOLDER,
        /** A pipe or a device, which gives its content only once. */
        STREAM
    }

    /** The service through which another module adds the file systems behind URIs. */
    interface Provider {
        FileStore open(Map<String, String> sparkProperties);
    }

    Kind kind(String path) throws IOException;

    /** The same for every way to write one file's path: absolute, and with symbolic links followed. */
    String realPath(String path) throws IOException;

    /** From this byte on, without reading those before it. */
    InputStream open(String path, long offset) throws IOException;

    /** In bytes. */
    long length(String path) throws IOException;

    /** The names in a folder; none if it does not exist. */
    List<String> names(String folder) throws IOException;

    /** With the folders above it. */
    void createFolder(String folder) throws IOException;

    /** Writes a new file through to the disk, with the permissions of the file {@code like} if that exists. */
    void create(String path, String like, Location.Writing content) throws IOException;

    /** Replaces {@code to} in one step. */
    void rename(String from, String to) throws IOException;

    /** Removes one file, if it is there. */
    void delete(String path) throws IOException;
}

package org.unscramble.jobs.storage;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;

/** Turns the user's paths into locations. A path without a scheme is a file on the driver's machine. */
public final class Storage {
    private static final String HADOOP_PREFIX = "spark.hadoop.";
    private static final Pattern URI = Pattern.compile("file:/.*|[A-Za-z][A-Za-z0-9+.-]+://.*");

    private final Map<String, String> sparkProperties;
    private @Nullable Configuration configuration;

    /** Hadoop is configured by its own files and by the spark.hadoop.* properties, from here or spark-submit. */
    public Storage(Map<String, String> sparkProperties) {
        this.sparkProperties = sparkProperties;
    }

    public Location at(String path) {
        if (path.isBlank()) {
            throw new InvalidInputException("a path is empty");
        }
        return new Location(this, path);
    }

    static boolean isUri(String path) {
        return URI.matcher(path).matches();
    }

    static Path hadoopPath(String path) throws IOException {
        try {
            return isUri(path) ? new Path(path) : new Path(new File(path).toURI());
        } catch (IllegalArgumentException e) {
            throw new IOException("it is not a valid URI", e);
        }
    }

    /** Hadoop shares the instances, so nobody may close them. */
    synchronized FileSystem fileSystem(Path path) throws IOException {
        if (configuration == null) {
            Configuration loaded = new Configuration();
            System.getProperties().forEach((key, value) -> copyIfForHadoop(key.toString(), value.toString(), loaded));
            sparkProperties.forEach((key, value) -> copyIfForHadoop(key, value, loaded));
            configuration = loaded;
        }
        try {
            FileSystem fileSystem = path.getFileSystem(configuration);
            // The checked local file system leaves .crc files, and fails once somebody edits the file beside one.
            return fileSystem instanceof LocalFileSystem local ? local.getRawFileSystem() : fileSystem;
        } catch (RuntimeException e) {
            // Hadoop reports an unknown host and a missing connector this way.
            throw new IOException(e.getMessage(), e);
        }
    }

    private static void copyIfForHadoop(String key, String value, Configuration configuration) {
        if (key.startsWith(HADOOP_PREFIX)) {
            configuration.set(key.substring(HADOOP_PREFIX.length()), value);
        }
    }
}

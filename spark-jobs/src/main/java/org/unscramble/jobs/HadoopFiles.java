package org.unscramble.jobs;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.util.VersionInfo;
import org.unscramble.learning.storage.FileStore;
import org.unscramble.learning.storage.Location;

/** Files behind a URI, such as on HDFS. */
public final class HadoopFiles implements FileStore {
    private static final String HADOOP_PREFIX = "spark.hadoop.";

    /** By scheme, the jars that each needs. */
    private static final Map<String, String> OBJECT_STORES = Map.of(
            "s3a",
            "hadoop-aws " + VersionInfo.getVersion() + ", with the AWS jars that it depends on",
            "gs",
            "gcs-connector");

    public static final class Provider implements FileStore.Provider {
        @Override
        public FileStore open(Map<String, String> sparkProperties) {
            return new HadoopFiles(sparkProperties);
        }
    }

    private interface Operation<T> {
        T on(FileSystem fileSystem, Path path) throws IOException;
    }

    private final Configuration configuration = new Configuration();

    /** Hadoop is configured by its own files and by the spark.hadoop.* properties, from here or spark-submit. */
    HadoopFiles(Map<String, String> sparkProperties) {
        System.getProperties().forEach((key, value) -> copyIfForHadoop(key.toString(), value.toString()));
        sparkProperties.forEach(this::copyIfForHadoop);
    }

    @Override
    public Kind kind(String path) throws IOException {
        try {
            return on(path, FileSystem::getFileStatus).isDirectory() ? Kind.FOLDER : Kind.FILE;
        } catch (FileNotFoundException e) {
            return Kind.ABSENT;
        }
    }

    @Override
    public String realPath(String path) throws IOException {
        return on(path, FileSystem::makeQualified).toString();
    }

    @Override
    public InputStream open(String path, long offset) throws IOException {
        FSDataInputStream in = on(path, FileSystem::open);
        if (offset > 0) {
            in.seek(offset);
        }
        return in;
    }

    @Override
    public long length(String path) throws IOException {
        return on(path, FileSystem::getFileStatus).getLen();
    }

    @Override
    public List<String> names(String folder) throws IOException {
        if (kind(folder) != Kind.FOLDER) {
            return List.of();
        }
        return Arrays.stream(this.<FileStatus[]>on(folder, FileSystem::listStatus))
                .map(status -> status.getPath().getName())
                .toList();
    }

    @Override
    public void createFolder(String folder) throws IOException {
        if (!this.<Boolean>on(folder, FileSystem::mkdirs)) {
            throw new IOException("the folder cannot be created");
        }
    }

    @Override
    public void create(String path, String like, Location.Writing content) throws IOException {
        try (FSDataOutputStream out = on(path, (fileSystem, file) -> fileSystem.create(file, false))) {
            content.to(out);
            if (out.hasCapability(StreamCapabilities.HSYNC)) {
                out.hsync();
            }
        }
        if (kind(like) == Kind.FILE) {
            FileStatus replaced = on(like, FileSystem::getFileStatus);
            on(path, (fileSystem, file) -> {
                fileSystem.setPermission(file, replaced.getPermission());
                return file;
            });
        }
    }

    @Override
    public void rename(String from, String to) throws IOException {
        on(from, (fileSystem, source) -> {
            if (OBJECT_STORES.containsKey(fileSystem.getUri().getScheme())) {
                replaceObject(fileSystem, source, new Path(to));
            } else if (!fileSystem.rename(source, new Path(to))) {
                // HDFS's rename returns false if the target exists, and replaces only through FileContext.
                FileContext.getFileContext(fileSystem.getUri(), fileSystem.getConf())
                        .rename(source, new Path(to), Options.Rename.OVERWRITE);
            }
            return source;
        });
    }

    /** An object store has no rename that replaces, but an object appears whole, and only when its stream is closed. */
    private static void replaceObject(FileSystem store, Path source, Path target) throws IOException {
        try (InputStream in = store.open(source);
                FSDataOutputStream out = store.create(target, true)) {
            try {
                in.transferTo(out);
            } catch (IOException e) {
                if (out.hasCapability(StreamCapabilities.ABORTABLE_STREAM)) {
                    out.abort();
                }
                throw e;
            }
        }
        store.delete(source, false);
    }

    @Override
    public void delete(String path) throws IOException {
        if (kind(path) == Kind.FILE) {
            on(path, (fileSystem, file) -> fileSystem.delete(file, false));
        }
    }

    /** Hadoop shares its file systems, so nobody may close them. */
    private <T> T on(String path, Operation<T> operation) throws IOException {
        try {
            Path file = new Path(path);
            return operation.on(file.getFileSystem(configuration), file);
        } catch (UnsupportedFileSystemException e) {
            throw new IOException(withoutAConnector(path), e);
        } catch (RuntimeException | NoClassDefFoundError e) {
            if (e instanceof NoClassDefFoundError || e.getCause() instanceof ClassNotFoundException) {
                throw new IOException(withoutAConnector(path), e);
            }
            // Hadoop reports an unknown host and a name that HDFS forbids this way.
            throw new IOException(e.getMessage(), e);
        }
    }

    private static String withoutAConnector(String path) {
        String scheme = path.substring(0, path.indexOf(':'));
        return scheme.equals("s3")
                ? "Hadoop's scheme for S3 is s3a"
                : "no connector for " + scheme + " is on the class path; add "
                        + OBJECT_STORES.getOrDefault(scheme, "its jar")
                        + ", through UNSCRAMBLE_CLASSPATH or spark-submit's --jars";
    }

    private void copyIfForHadoop(String key, String value) {
        if (key.startsWith(HADOOP_PREFIX)) {
            configuration.set(key.substring(HADOOP_PREFIX.length()), value);
        }
    }
}

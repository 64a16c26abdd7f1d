package org.unscramble.learning.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unscramble.learning.Progress;

/**
 * The resolved configuration in a job's folder, as a file that --config reads back. People edit that file and give it
 * to the next job, so one that was edited or is an input stays as it is, and the record goes to a second name.
 *
 * @param inputs the configuration files that the job was given
 */
public record RecordedSettings(Config resolved, List<Location> inputs) {
    private static final List<String> NAMES = List.of("config.conf", "config.resolved.conf");
    private static final String SEAL =
            "# Written by Unscramble, which replaces this file unless it is edited. Checksum ";
    private static final int MOST_BYTES = 1 << 20;

    /** Empty if no job has left a record. */
    public static Config read(Location folder) {
        return Stream.of(NAMES.get(1), NAMES.get(0))
                .flatMap(name -> ownContent(folder.resolve(name)).stream())
                .findFirst()
                .orElse(ConfigFactory.empty());
    }

    public RecordedSettings with(String key, Object value) {
        return new RecordedSettings(resolved.withValue(key, ConfigValueFactory.fromAnyRef(value)), inputs);
    }

    /** Keeps the other keys that an earlier job has recorded in the folder. */
    public void addTo(Location folder, Progress progress) {
        new RecordedSettings(resolved.withFallback(read(folder)), inputs).writeTo(folder, progress);
    }

    public void writeTo(Location folder, Progress progress) {
        String text = sealed(render(resolved));
        Location usual = folder.resolve(NAMES.get(0));
        Location second = folder.resolve(NAMES.get(1));
        for (Location file : ownContent(second).isPresent() ? List.of(second) : List.of(usual, second)) {
            Optional<Config> present = ownContent(file);
            if (present.filter(content -> isRenderedAs(content, render(resolved)))
                    .isPresent()) {
                return;
            }
            if (!file.exists() || (present.isPresent() && inputs.stream().noneMatch(file::isSameFileAs))) {
                file.writeText(text);
                if (file.name().equals(second.name())) {
                    progress.note("Leaving " + usual + " as it is; the resolved configuration is in " + second);
                }
                return;
            }
        }
        progress.note(
                "warning: the resolved configuration is not recorded, since " + second + " is an input, or was edited");
    }

    /** Empty unless a job wrote the file as it is now. */
    private static Optional<Config> ownContent(Location file) {
        if (!file.exists() || file.isFolder() || file.isStream()) {
            return Optional.empty();
        }
        String text = file.read(in -> new String(in.readNBytes(MOST_BYTES), UTF_8));
        boolean isSealed = text.equals(sealed(text.substring(text.indexOf('\n') + 1)));
        if (!isSealed && (text.contains("include") || !isBesideAJob(file))) {
            return Optional.empty();
        }
        try {
            Config content = ConfigFactory.parseString(text).resolve();
            // Version 1 of a folder has no seal, so the file is known by its exact form.
            return Optional.of(content)
                    .filter(parsed -> isSealed || (parsed.hasPath("puzzle") && isRenderedAs(parsed, text)));
        } catch (ConfigException e) {
            return Optional.empty();
        }
    }

    private static boolean isBesideAJob(Location file) {
        return !file.sibling("checkpoints").list().isEmpty()
                || file.sibling("evaluation/fingerprint.json").exists();
    }

    /** The parser reads 1.0 as the whole number 1. */
    private static boolean isRenderedAs(Config config, String text) {
        return render(config).replace(".0\n", "\n").equals(text.replace(".0\n", "\n"));
    }

    private static String render(Config config) {
        return config.root()
                .render(ConfigRenderOptions.concise().setFormatted(true).setJson(false));
    }

    private static String sealed(String text) {
        return SEAL + Checksums.of(text) + "\n" + text;
    }
}

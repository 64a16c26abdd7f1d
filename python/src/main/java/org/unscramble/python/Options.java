package org.unscramble.python;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.storage.Storage;

/** Python's keyword arguments, by the names of the command line's options. A later one wins. */
public record Options(List<String> files, List<String> assignments, List<Map.Entry<String, String>> named) {
    public static final Options NONE = new Options(List.of(), List.of(), List.of());

    private static final List<Shortcut> ALL = Stream.of(
                    Shortcut.TRAINING, Shortcut.SEARCH, Shortcut.DEVICE, Shortcut.INPUT, Shortcut.RULES)
            .flatMap(List::stream)
            .toList();

    /** {@code name} is as in Python, such as max_nodes. */
    public Options with(String name, String value) {
        return switch (name) {
            case "config" -> new Options(append(files, value), assignments, named);
            case "set" -> new Options(files, append(assignments, value), named);
            default -> new Options(files, assignments, append(named, Map.entry(name, value)));
        };
    }

    SettingsBuilder over(PuzzleSpec puzzle) {
        SettingsBuilder builder = new SettingsBuilder(puzzle);
        files.forEach(file -> builder.file(new Storage(Map.of()).at(file)));
        assignments.forEach(builder::assignment);
        for (Map.Entry<String, String> option : named) {
            Shortcut shortcut = ALL.stream()
                    .filter(known -> nameOf(known).equals(option.getKey()))
                    .findFirst()
                    .orElseThrow(() -> InvalidInputException.unknown(
                            "option",
                            option.getKey(),
                            ALL.stream().map(Options::nameOf).toList()));
            builder.option(option.getKey(), shortcut.key(), option.getValue());
        }
        return builder;
    }

    /** Python has a keyword called from. */
    private static String nameOf(Shortcut shortcut) {
        return shortcut.option().equals("--from")
                ? "from_model"
                : shortcut.option().substring(2).replace('-', '_');
    }

    private static <T> List<T> append(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}

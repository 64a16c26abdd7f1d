package org.unscramble.app.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.text.TextFiles;
import org.unscramble.env.parameters.Counts;
import org.unscramble.jobs.Sparks;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.storage.Storage;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One command. Its fields declare its arguments, in the order of its help, and give their values once it runs. */
public abstract class Subcommand {
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final List<Shortcut> shortcuts;

    /** The command's own options that take one value. */
    private final List<OptionSpec> singles = new ArrayList<>();

    @SafeVarargs
    @SuppressWarnings("varargs")
    protected Subcommand(String name, String description, List<Shortcut>... groups) {
        this.shortcuts = Stream.concat(Stream.of(groups).flatMap(List::stream), Shortcut.MASTER.stream())
                .toList();
        spec.name(name)
                .usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true);
    }

    /** Returns the exit code. */
    public abstract int run(Console console);

    /** Of a setting, a later value wins, so that a script's can be overridden. A second file would only be dropped. */
    public final void checkNoneIsRepeated() {
        for (OptionSpec option : singles) {
            if (Set.copyOf(option.originalStringValues()).size() > 1) {
                throw new InvalidInputException(
                        option.longestName() + " is given more than once, and takes one " + option.paramLabel());
            }
        }
    }

    /** Adds the options that follow a command's own. */
    public final CommandLine toCommandLine() {
        shortcuts.forEach(shortcut -> add(OptionSpec.builder(shortcut.option()), shortcut.label(), shortcut.help()));
        add(OptionSpec.builder("--config").type(List.class), "FILE", "A HOCON file to lay over the defaults.");
        add(OptionSpec.builder("--set").type(List.class), "KEY=VALUE", "Sets one key; conf/defaults.conf lists them.");
        add(OptionSpec.builder("-h", "--help").usageHelp(true), "", "Shows this help.");
        return new CommandLine(spec);
    }

    protected final Supplier<Optional<String>> option(String name, String label, String help) {
        OptionSpec option = add(OptionSpec.builder(name), label, help);
        singles.add(option);
        return () -> Optional.ofNullable(option.getValue());
    }

    protected final Supplier<List<String>> repeated(String name, String label, String help) {
        return add(OptionSpec.builder(name).type(List.class), label, help)::originalStringValues;
    }

    protected final Supplier<String> required(String name, String label, String help) {
        OptionSpec option = add(OptionSpec.builder(name).required(true), label, "Required: " + help);
        singles.add(option);
        return option::getValue;
    }

    protected final BooleanSupplier flag(String name, String help) {
        OptionSpec flag = add(OptionSpec.builder(name), "", help);
        return () -> Boolean.TRUE.equals(flag.getValue());
    }

    /** Gives --limit, or the number that it is asked with if there is none. */
    protected final LongUnaryOperator limit() {
        Supplier<Optional<String>> limit = option("--limit", "N", "Take only the first N states.");
        return otherwise -> limit.get()
                .map(text -> count("--limit", text, 1, Long.MAX_VALUE))
                .orElse(otherwise);
    }

    protected final Supplier<Optional<String>> column() {
        return option(
                "--column", "NAME", "The column of states, by its name or its number from 1, if no header tells.");
    }

    /** The next words that are no options. {@code arity} says how many, such as "1" or "0..*". */
    protected final Supplier<List<String>> words(String label, String arity, String help) {
        String index = spec.positionalParameters().size() + (arity.endsWith("*") ? "..*" : "");
        PositionalParamSpec words = PositionalParamSpec.builder()
                .index(index)
                .arity(arity)
                .required(arity.startsWith("1"))
                .type(List.class)
                .paramLabel(label)
                .description(help)
                .build();
        spec.addPositional(words);
        return () -> Objects.requireNonNullElse(words.getValue(), List.of());
    }

    protected final Supplier<String> puzzle(boolean isRequired) {
        Supplier<List<String>> name = words(
                "PUZZLE",
                isRequired ? "1" : "0..1",
                Shortcut.oneOf(Puzzles.names())
                        + " Or tilesRxC, such as tiles3x4, or a .json, .tws or .gap file that defines one."
                        + (isRequired ? "" : " Default: cube3."));
        return () -> name.get().stream().findFirst().orElse("cube3");
    }

    /** The options win over --set, and that wins over --config. */
    protected final SettingsBuilder configuration(String puzzle) {
        return configuration(SettingsBuilder.named(puzzle));
    }

    protected final SettingsBuilder configuration(PuzzleSpec puzzle) {
        SettingsBuilder builder = new SettingsBuilder(puzzle);
        values("--config").forEach(file -> builder.file(new Storage(Map.of()).at(file)));
        values("--set").forEach(builder::assignment);
        for (Shortcut shortcut : shortcuts) {
            values(shortcut.option())
                    .forEach(value -> builder.option(
                            shortcut.option(),
                            shortcut.key(),
                            shortcut.label().isEmpty() ? "true" : valueOf(shortcut, value)));
        }
        Sparks.checkMaster(builder.build().sparkProperties());
        return builder;
    }

    /** A goal may be in a file. */
    private static String valueOf(Shortcut shortcut, String value) {
        return shortcut.option().equals("--goal") && Cases.isAPath(value)
                ? new Storage(Map.of())
                        .at(value)
                        .read(in -> TextFiles.read(in, 1))
                        .stripTrailing()
                : value;
    }

    /** For a command without a puzzle, which reads only keys that are the same for all. */
    protected final Settings settingsOfAnyPuzzle() {
        return configuration("cube3").option("", "puzzle", "cube3").build();
    }

    protected static long count(String option, String text, long least, long most) {
        return Counts.parse(text, least, most)
                .orElseThrow(() -> new InvalidInputException(option + " must be " + Counts.describe(least, most)
                        + ", not " + InvalidInputException.quote(text)));
    }

    private List<String> values(String option) {
        return spec.findOption(option).originalStringValues();
    }

    private OptionSpec add(OptionSpec.Builder option, String label, String help) {
        option.description(help).arity(label.isEmpty() ? "0" : "1");
        OptionSpec built = (label.isEmpty() ? option : option.paramLabel(label).auxiliaryTypes(String.class)).build();
        spec.addOption(built);
        return built;
    }
}

package org.unscramble.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.unscramble.env.InvalidInputException.quote;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.app.commands.AnalyseCommand;
import org.unscramble.app.commands.BenchCommand;
import org.unscramble.app.commands.CheckCommand;
import org.unscramble.app.commands.CompareCommand;
import org.unscramble.app.commands.CompeteCommand;
import org.unscramble.app.commands.EstimateCommand;
import org.unscramble.app.commands.EvaluateCommand;
import org.unscramble.app.commands.GenerateCommand;
import org.unscramble.app.commands.ReportCommand;
import org.unscramble.app.commands.RunCommand;
import org.unscramble.app.commands.ServeCommand;
import org.unscramble.app.commands.SolveCommand;
import org.unscramble.app.commands.TrainCommand;
import org.unscramble.app.commands.TuneCommand;
import org.unscramble.app.commands.VerifyCommand;
import org.unscramble.app.commands.models.ExportCommand;
import org.unscramble.app.commands.models.ImportCommand;
import org.unscramble.app.commands.models.InfoCommand;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.CodeVersion;
import org.unscramble.network.integers.WarmUp;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point, for the launcher and for spark-submit. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // A job warms the kernels up before Spark starts, since a JIT that is busy with it may box their vectors for
        // good.
        if (arguments.length > 0
                && List.of("solve", "run", "train", "evaluate", "tune", "compete")
                        .contains(arguments[0])) {
            WarmUp.startInBackground();
        }
        Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
        Writer err = new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8);
        // Standard output is for results alone, whatever a library prints.
        System.setOut(System.err);
        int code = execute(
                new Console(out, new PrintWriter(err, true), Integer.getInteger("unscramble.columns", 0)), arguments);
        // YARN takes a driver that calls exit for a failure, whatever the code.
        if (code != 0 || !"cluster".equals(System.getProperty("spark.submit.deployMode"))) {
            System.exit(code);
        }
    }

    /** Returns the exit code. */
    static int execute(Console console, String... arguments) {
        Failures failures = new Failures(console);
        // Java puts this character where the locale cannot decode an argument, and the rest would then mean something
        // else.
        Optional<String> garbled = Stream.of(arguments)
                .filter(argument -> argument.contains("\ufffd"))
                .findFirst();
        if (garbled.isPresent()) {
            return failures.of(new InvalidInputException("the argument " + quote(garbled.get())
                    + " is not in the locale's character set, " + System.getProperty("sun.jnu.encoding")
                    + "; set LC_ALL to a locale that fits it, such as C.UTF-8"));
        }
        CommandSpec root = group("unscramble", "Learns to solve puzzles from their rules, and solves them.");
        root.version("unscramble " + CodeVersion.current())
                .usageMessage()
                .footer(
                        "",
                        "Start with:  unscramble solve cube3 --scramble \"R U R' U'\"",
                        "More on each:  unscramble COMMAND --help");
        CommandLine commands = new CommandLine(root);
        Map<String, Supplier<CommandLine>> all = subcommands();
        // Describing the others would slow every start.
        boolean isNamed = arguments.length > 0 && all.containsKey(arguments[0]);
        all.keySet().removeIf(name -> isNamed && !name.equals(arguments[0]));
        all.values().forEach(subcommand -> commands.addSubcommand(subcommand.get()));
        commands.setOut(console.helpWriter())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((mistake, ignored) -> failures.ofUsage(mistake))
                .setExecutionStrategy(parsed -> Objects.requireNonNullElseGet(
                        CommandLine.executeHelpRequest(parsed), () -> run(parsed, console)));
        return commands.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    }

    private static Map<String, Supplier<CommandLine>> subcommands() {
        Map<String, Supplier<CommandLine>> all = new LinkedHashMap<>();
        all.put("run", () -> new RunCommand().toCommandLine());
        all.put("train", () -> new TrainCommand().toCommandLine());
        all.put("evaluate", () -> new EvaluateCommand().toCommandLine());
        all.put("compete", () -> new CompeteCommand().toCommandLine());
        all.put("tune", () -> new TuneCommand().toCommandLine());
        all.put("compare", () -> new CompareCommand().toCommandLine());
        all.put("solve", () -> new SolveCommand().toCommandLine());
        all.put("serve", () -> new ServeCommand().toCommandLine());
        all.put(
                "analyse",
                () -> new AnalyseCommand()
                        .toCommandLine()
                        .getCommandSpec()
                        .aliases("analyze")
                        .commandLine());
        all.put("report", () -> new ReportCommand().toCommandLine());
        all.put("generate", () -> new GenerateCommand().toCommandLine());
        all.put("check", () -> new CheckCommand().toCommandLine());
        all.put("verify", () -> new VerifyCommand().toCommandLine());
        all.put("estimate", () -> new EstimateCommand().toCommandLine());
        all.put("bench", () -> new BenchCommand().toCommandLine());
        all.put(
                "model",
                () -> new CommandLine(group("model", "Looks at model files, and imports and exports them."))
                        .addSubcommand(new InfoCommand().toCommandLine())
                        .addSubcommand(new ImportCommand().toCommandLine())
                        .addSubcommand(new ExportCommand().toCommandLine()));
        return all;
    }

    private static CommandSpec group(String name, String description) {
        CommandSpec group = CommandSpec.create().name(name).mixinStandardHelpOptions(true);
        group.usageMessage().description(description).synopsisSubcommandLabel("COMMAND");
        return group;
    }

    private static int run(ParseResult parsed, Console console) {
        List<CommandLine> chain = parsed.asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        if (!(last.getCommandSpec().userObject() instanceof Subcommand command)) {
            throw new ParameterException(last, "a subcommand is missing");
        }
        try {
            command.checkNoneIsRepeated();
            return command.run(console);
        } catch (Exception | OutOfMemoryError e) {
            // Spark throws its checked exceptions undeclared.
            return new Failures(console).of(e);
        }
    }
}

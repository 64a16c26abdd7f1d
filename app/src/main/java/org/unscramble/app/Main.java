package org.unscramble.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.unscramble.env.InvalidInputException.quote;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.CodeVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** The entry point, for the launcher and for spark-submit. */
@Command(
        name = "unscramble",
        description = "Learns to solve puzzles from their rules, and solves them.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Start with:  unscramble solve cube3 --scramble \"R U R' U'\"",
            "More on each:  unscramble COMMAND --help"
        })
public final class Main {
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"unscramble " + CodeVersion.current()};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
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
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new RunCommand(console))
                .addSubcommand(new TrainCommand(console))
                .addSubcommand(new EvaluateCommand(console))
                .addSubcommand(new TuneCommand(console))
                .addSubcommand(new CompareCommand(console))
                .addSubcommand(new SolveCommand(console))
                .addSubcommand(new ServeCommand(console))
                .addSubcommand(new AnalyseCommand(console))
                .addSubcommand(new ReportCommand(console))
                .addSubcommand(new GenerateCommand(console))
                .addSubcommand(new BenchCommand(console))
                .addSubcommand(new CommandLine(new ModelCommand())
                        .addSubcommand(new ModelCommand.Info(console))
                        .addSubcommand(new ModelCommand.Export(console)))
                .setOut(console.helpWriter())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((mistake, ignored) -> failures.ofUsage(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> failures.of(failure));
        try {
            return commands.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (OutOfMemoryError e) {
            return failures.of(e);
        }
    }
}

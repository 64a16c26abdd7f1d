package org.unscramble.app.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.report.Report;
import org.unscramble.app.terminal.Console;
import org.unscramble.learning.analysis.Analysis;
import org.unscramble.learning.analysis.AnalysisSettings;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.TestSet;

public final class AnalyseCommand extends Subcommand {
    private final Supplier<String> puzzle = puzzle(true);
    private final Supplier<String> out = required("--out", "DIR", "the folder for the analysis. It may be a run's.");
    private final Supplier<Optional<String>> tests = option("--tests", "FILE", "The states. Default: random ones.");
    private final Supplier<Optional<String>> model = option("--model", "FILE", ModelFiles.HELP);
    private final Supplier<Optional<String>> column = column();
    private final LongUnaryOperator limit = limit();

    public AnalyseCommand() {
        super(
                "analyse",
                "Repeats the paper's analyses of a model's estimates and solutions.",
                Shortcut.SEARCH,
                Shortcut.DEVICE,
                Shortcut.RULES);
    }

    /** The paper's search makes one pass, and passes on symmetric copies would blur what the mirror shows. */
    @Override
    public int run(Console console) {
        SettingsBuilder configuration =
                configuration(puzzle.get()).choosingDefaults(note -> {}).preferring("search.effort", "quick");
        Settings settings = configuration.preferring("search.anytime", "off").build();
        EvaluatedSolver solver = ModelFiles.guided(puzzle.get(), model.get(), settings, console);
        AnalysisSettings keys = settings.bind(AnalysisSettings.class);
        long count = limit.applyAsLong(keys.states());
        Analysis analysis = new Analysis(keys, solver, console);
        Location folder = settings.storage().at(out.get());
        Optional<Survey> given = tests.get()
                .map(settings.storage()::at)
                .map(file -> Survey.of(
                        new TestSet(file, solver.factory().puzzle(), count, console::note).inColumn(column.get())));
        folder.createFolder();
        Location file = Analysis.FILE.preparedIn(folder);
        Report.FILE.preparedIn(folder);
        console.warnIfKernelsAreSlow();
        console.note("Analysing with " + solver.factory().describeSearch());
        ObjectNode json = given.map(Survey::tests).map(analysis::of).orElseGet(() -> analysis.ofGenerated(count));
        file.writeText(json.toPrettyString() + "\n");
        console.result("Analysis: " + file);
        console.result("Report: " + Report.write(folder, console::note));
        return 0;
    }
}

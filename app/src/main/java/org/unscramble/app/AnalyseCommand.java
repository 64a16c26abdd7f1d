package org.unscramble.app;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.unscramble.learning.analysis.Analysis;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.app.report.Report;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.learning.storage.TestSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyse",
        aliases = "analyze",
        description =
                "Repeats the paper's analyses: overestimates, conjugates, mirrored states, and the grid of weights and batches.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class AnalyseCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "PUZZLE",
            description = CommonOptions.PUZZLE_HELP,
            completionCandidates = CommonOptions.PuzzleNames.class)
    private String puzzle = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Required: the folder for analysis.json and the report. It may be a run's.")
    private String out = "";

    @Option(
            names = "--tests",
            paramLabel = "FILE",
            description = "The states to solve and mirror. Default: random ones.")
    private @Nullable String tests;

    @Mixin
    private final ModelOption model = new ModelOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final RulesOptions rules = new RulesOptions();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    AnalyseCommand(Console console) {
        this.console = console;
    }

    /** The paper's search makes one pass, and passes on symmetric copies would blur what the mirror shows. */
    @Override
    public void run() {
        Settings settings = common.settings(
                puzzle,
                search::addTo,
                rules::addTo,
                builder -> builder.preferring("search.effort", "quick").preferring("search.anytime", "off"));
        Storage storage = new Storage(settings.sparkProperties());
        Guide guide = model.guide(settings, console);
        long limit = search.limit(settings.count("analysis.states", 1, 1_000_000));
        Analysis analysis = new Analysis(settings, guide, console);
        Location folder = storage.at(out);
        TestSet given = tests == null
                ? null
                : Survey.of(new TestSet(storage.at(tests), guide.puzzle(), limit, console::note))
                        .tests();
        folder.createFolder();
        Location file = Analysis.FILE.preparedIn(folder);
        Report.FILE.preparedIn(folder);
        console.warnIfKernelsAreSlow();
        console.note("Analysing with " + guide.describeSearch());
        ObjectNode json = given == null ? analysis.ofGenerated(limit) : analysis.of(given);
        file.writeText(json.toPrettyString() + "\n");
        console.result("Analysis: " + file);
        console.result("Report: " + Report.write(folder, console::note));
    }
}

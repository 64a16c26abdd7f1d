package org.unscramble.app;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unscramble.app.report.Report;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Draws the report of a job's folder again, or one that compares several.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ReportCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out folders of jobs.")
    private List<String> folders = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Default: report.html, in the folder if there is one, and else here.")
    private @Nullable String out;

    @Mixin
    private final CommonOptions common = new CommonOptions();

    private final Console console;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Storage storage = common.storage();
        List<Location> runs = folders.stream().map(storage::at).toList();
        Location page = out == null && runs.size() == 1
                ? runs.get(0).resolve(Report.FILE.name())
                : storage.at(out == null ? Report.FILE.name() : out);
        Report.compare(runs, page, console::note);
        console.result("Report: " + page);
    }
}

package org.unscramble.app.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.report.Report;
import org.unscramble.app.terminal.Console;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;

public final class ReportCommand extends Subcommand {
    private final Supplier<List<String>> folders = words("DIR", "1..*", "The --out folders of jobs.");
    private final Supplier<Optional<String>> out =
            option("--out", "FILE", "Default: report.html, in the folder if there is one, and else here.");

    public ReportCommand() {
        super("report", "Draws the report of a job's folder again, or one that compares several.");
    }

    @Override
    public int run(Console console) {
        Storage storage = settingsOfAnyPuzzle().storage();
        List<Location> runs = folders.get().stream().map(storage::at).toList();
        Location usual = runs.size() == 1 ? runs.get(0).resolve(Report.FILE.name()) : storage.at(Report.FILE.name());
        Location page = out.get().map(storage::at).orElse(usual);
        Report.compare(runs, page, console::note);
        console.result("Report: " + page);
        return 0;
    }
}

package org.unscramble.app.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.jobs.train.RecipeJob;
import org.unscramble.learning.compete.Competition;
import org.unscramble.learning.compete.Heat;
import org.unscramble.learning.compete.Submission;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.Status;

public final class CompeteCommand extends Subcommand {
    private static final int MOST_NAMED = 20;

    /** A search from both ends takes about so many times the square root of the number of states. It is tried first if it fits. */
    private static final double BLIND_NODES = 4;

    private final Supplier<List<String>> folder = words(
            "DIR", "1", "The competition's files: puzzle_info.csv and puzzles.csv, or puzzle_info.json and test.csv.");
    private final Supplier<String> out =
            required("--out", "OUT", "the folder for submission.csv, the report and the models.");
    private final Supplier<List<String>> merged =
            repeated("--merge", "FILE", "A submission whose shorter solutions to keep. May be repeated.");
    private final Supplier<List<String>> types =
            repeated("--type", "TYPE", "Work only on this puzzle_type. May be repeated.");

    public CompeteCommand() {
        super(
                "compete",
                "Takes a competition's folder to a submission. The same command resumes, and a higher effort improves on it.",
                Shortcut.named("--time", "--examples", "--seed", "--effort", "--scale", "--timeout", "--spread"),
                Shortcut.DEVICE);
    }

    @Override
    public int run(Console console) {
        Settings settings = settingsOfAnyPuzzle();
        new Solvers(settings).request();
        Competition competition =
                Competition.read(settings.storage().at(folder.get().get(0)));
        List<Competition.Entry> chosen = chosen(competition);
        Location home = settings.storage().at(out.get());
        Location file = home.resolve("submission.csv");
        Submission submission = new Submission(competition);
        merged.get()
                .forEach(
                        other -> warnOfWrong(submission.merge(settings.storage().at(other)), other, console));
        console.warnIfKernelsAreSlow();
        try (Driver driver = new Driver("compete", settings.sparkProperties(), home, console)) {
            List<String> wrong = file.exists() ? submission.merge(file) : List.of();
            if (!wrong.isEmpty()) {
                throw new InvalidInputException(file + " has moves that solve no row of this competition, for "
                        + listed(wrong) + "; choose another --out, and give that file to --merge");
            }
            Runnable save = () -> {
                driver.checkFolderIsOurs();
                file.writeText(submission.text());
                home.resolve("scores.csv").writeText(Submission.csv(submission.report().stream()));
            };
            save.run();
            List<ModelSource> learned = new ArrayList<>();
            for (Heat heat : Heat.of(chosen)) {
                console.note(heat.describe());
                new Solving(heat, home.resolve(heat.name()), driver, submission, console).run(learned);
                save.run();
            }
        }
        submission
                .report()
                .forEach(
                        row -> console.result(String.format(Locale.ROOT, "%-16s%7s%8s%9s%9s%7s%7s%8s", row.toArray())));
        console.result("Submission: " + file);
        List<String> unsolved = chosen.stream()
                .filter(entry -> !submission.hasSolved(entry))
                .map(Competition.Entry::id)
                .toList();
        if (!unsolved.isEmpty()) {
            console.error("no solution for " + listed(unsolved)
                    + "; raise --effort or --time, or --merge a submission that has them");
        }
        return unsolved.isEmpty() ? 0 : Status.GAVE_UP.exitCode();
    }

    private List<Competition.Entry> chosen(Competition competition) {
        List<String> known = competition.entries().stream()
                .map(entry -> entry.type().name())
                .distinct()
                .toList();
        types.get().stream().filter(type -> !known.contains(type)).findFirst().ifPresent(type -> {
            throw InvalidInputException.unknown("type", type, known);
        });
        return competition.entries().stream()
                .filter(entry -> types.get().isEmpty()
                        || types.get().contains(entry.type().name()))
                .toList();
    }

    private static void warnOfWrong(List<String> ids, String file, Console console) {
        if (!ids.isEmpty()) {
            console.note("warning: " + file + " has moves that do not solve " + listed(ids));
        }
    }

    private static String listed(List<String> ids) {
        return (ids.size() == 1 ? "the row " : "the rows ")
                + String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
    }

    /** One heat's work, in a folder of its own: its puzzle and states as files, a model for each budget, and an evaluation for each search. */
    private final class Solving {
        private final Heat heat;
        private final Location home;
        private final Driver driver;
        private final Submission submission;
        private final Console console;

        Solving(Heat heat, Location home, Driver driver, Submission submission, Console console) {
            this.heat = heat;
            this.home = home;
            this.driver = driver;
            this.submission = submission;
            this.console = console;
        }

        /** {@code learned} has the models of the earlier heats, and gains this one's. */
        void run(List<ModelSource> learned) {
            PuzzleSpec spec = new PuzzleSpec(heat.name() + ".json", Map.of(PuzzleSpec.DEFINITION, heat.definition()));
            double size;
            try {
                size = spec.puzzle().logOfStates().orElseThrow();
            } catch (InvalidInputException e) {
                console.note("warning: leaving out " + heat.type().name() + ", since " + e.getMessage());
                return;
            }
            home.resolve(spec.name()).writeText(heat.definition());
            home.resolve("states.tsv").writeText(heat.tests());
            Settings settings = configuration(spec).build();
            Solvers solvers = new Solvers(settings);
            EvaluatedSolver blind = solvers.withoutAModel(solvers.request(), "", console);
            if (BLIND_NODES * Math.exp(size / 2)
                            < (double) blind.factory().assembly().search().maxNodes()
                    && solve(blind, settings)) {
                return;
            }
            Optional<ModelSource> known = ModelFiles.recognised(spec, console).or(() -> borrowed(learned, spec));
            ModelSource model = known.orElseGet(() -> trained(spec, settings));
            if (known.isEmpty()) {
                learned.add(model);
            }
            solve(solvers.of(model, console), settings);
        }

        /** Two goals make one puzzle if both tell the same pieces apart, as colours and stripes do on a 3×3×3. */
        private Optional<ModelSource> borrowed(List<ModelSource> learned, PuzzleSpec spec) {
            Optional<ModelSource> like = learned.stream()
                    .flatMap(model -> model.translatedTo(spec).stream())
                    .findFirst();
            like.ifPresent(model -> console.note(
                    "This is an earlier puzzle in other terms, so " + model.file() + " guides the search"));
            return like;
        }

        /** Without a budget of its own, a command takes the longest-trained model that there is. */
        private ModelSource trained(PuzzleSpec spec, Settings settings) {
            String budget = Stream.of("train.time", "train.examples", "seed")
                    .filter(settings::isGiven)
                    .map(key -> "-" + String.valueOf(settings.text(key)).replaceAll("[^\\w.]", ""))
                    .collect(Collectors.joining());
            return home.list().stream()
                    .map(folder -> folder.resolve(ModelSource.FILE_NAME))
                    .filter(file -> budget.isEmpty()
                            && file.toString().startsWith(home.resolve("model-").toString())
                            && file.exists())
                    .map(file -> ModelSource.read(file, spec))
                    .max(Comparator.comparingLong(
                            source -> source.model().provenance().examples()))
                    .orElseGet(() -> {
                        SettingsBuilder configuration = configuration(spec).choosingDefaults(console::note);
                        RecipeJob job = SparkJobs.training(configuration, home.resolve("model" + budget), console);
                        return TrainCommand.tuned(job.run(driver).source(), configuration.build(), driver, console);
                    });
        }

        /** Returns whether no row gave up. */
        private boolean solve(EvaluatedSolver solver, Settings settings) {
            Survey survey = Survey.of(
                    new TestSet(home.resolve("states.tsv"), solver.spec().puzzle(), Long.MAX_VALUE, note -> {}));
            String work = solver.identity()
                    + solver.factory().describeSearch()
                    + solver.factory().assembly().timeout()
                    + settings.text("evaluate.spread")
                    + survey.identity();
            Location folder = home.resolve(
                    String.format(Locale.ROOT, "search-%s-%08x", settings.text("search.effort"), work.hashCode()));
            // Only a model's search can be spread.
            Settings own = solver.model().isPresent() ? settings : settings.with("evaluate.spread", 1);
            EvaluateJob.Evaluation evaluation =
                    SparkJobs.evaluation(own, folder, console).run(driver, solver, survey);
            ResultsFormat.read(evaluation.results(), result -> {
                Competition.Entry entry = heat.entries().get(Integer.parseInt(result.id()));
                if (result.status() == Status.SOLVED) {
                    if (!submission.offer(
                            entry,
                            result.moves().isEmpty()
                                    ? List.of()
                                    : List.of(result.moves().split(" ", -1)))) {
                        throw new IllegalStateException(result.moves() + " does not solve the row " + entry.id());
                    }
                } else if (result.status() != Status.GAVE_UP) {
                    console.note("warning: the row " + entry.id() + " is "
                            + result.status().label() + ": " + result.message());
                }
            });
            console.note(evaluation.summary().toString());
            return evaluation.summary().count(Status.GAVE_UP) == 0;
        }
    }
}

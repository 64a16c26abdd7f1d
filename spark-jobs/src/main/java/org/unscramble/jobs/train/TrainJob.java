package org.unscramble.jobs.train;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.devices.PlaceList;
import org.unscramble.jobs.train.engines.Engine;
import org.unscramble.jobs.train.engines.EngineKind;
import org.unscramble.learning.CodeVersion;
import org.unscramble.learning.Progress;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.training.Checkpoint;
import org.unscramble.learning.training.CheckpointFolder;
import org.unscramble.learning.training.MetricsTable;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Probe;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.training.StageSettings;
import org.unscramble.learning.training.Vitality;
import org.unscramble.network.Network;
import org.unscramble.network.file.BadFileException;
import org.unscramble.search.model.Model;

/** Trains a network in an output folder, going on from its newest checkpoint if it has one. Runs once. */
final class TrainJob {
    /** Far above any loss of a run that learns. To go on from it would only push out the good checkpoints. */
    private static final double HOPELESS_LOSS = 1e9;

    private final Stage stage;
    private final StageSettings settings;
    private final Location out;
    private final Progress progress;
    private final CheckpointFolder checkpoints;
    private final Probe probe;
    private final Engine engine;

    private Position position = Position.START;
    private Network frozen;
    private MetricsTable metrics;
    private long savedRounds;
    private boolean hasWarned;

    /** Of the build that made the weights, so that a model that is written again is the same file. */
    private String codeVersion = CodeVersion.current();

    /** Likewise, since a later build may have more keys. */
    private String recipe;
    /** False while the engine is a round ahead of the position, and for good once it has diverged. */
    private boolean fitToSave = true;

    TrainJob(Stage stage, Location out, Progress progress) {
        this.stage = stage;
        this.recipe = stage.recipe().toJson();
        this.settings = stage.settings();
        this.out = out;
        this.progress = progress;
        this.checkpoints = new CheckpointFolder(out.resolve("checkpoints"), settings.checkpointsKept());
        this.probe = new Probe(stage.method().maxScramble(), settings.probeStates(), settings.seed());
        this.engine = EngineKind.of(stage).create(stage);
        this.frozen = engine.network();
        this.metrics = metrics("");
    }

    private MetricsTable metrics(String stored) {
        return new MetricsTable(
                probe.depths(),
                Vitality.layersOf(stage.network().architecture()),
                stage.method().curriculum().isPresent(),
                stored);
    }

    RecipeJob.Trained run(Driver driver, Map<String, String> sparkDefaults) {
        Location modelFile = out.resolve(ModelSource.FILE_NAME);
        Optional<Checkpoint> newest = checkpoints.newest(progress);
        if (newest.isPresent()) {
            resume(newest.get());
        } else if (modelFile.exists()) {
            throw new InvalidInputException(
                    out + " holds a model but no checkpoint of its training; choose another --out, or delete it");
        }
        Location metricsFile = MetricsTable.FILE.preparedIn(out);
        Optional<ModelSource> finished = finishedModel(modelFile);
        out.prepareFolder();
        checkpoints.folder().prepareFolder();
        modelFile.prepareFile();
        if (!isDone()) {
            stage.configuration().writeTo(out, progress);
            progress.note("Training a " + stage.network().shape() + " network for "
                    + stage.network().rules() + " with " + stage.engine());
            if (stage.levels().count() > 0) {
                stage.levels().warnings().forEach(progress::note);
                progress.note(stage.levels().describe());
            }
            train(driver, driver.spark(sparkDefaults));
        }
        driver.checkFolderIsOurs();
        if (!metricsFile.exists() || !metricsFile.readText().equals(metrics.text())) {
            metricsFile.writeText(metrics.text());
        }
        return new RecipeJob.Trained(finished.orElseGet(() -> writeModel(modelFile)), position.seconds());
    }

    /** This run's model, which may since have been tuned. Empty if there is none yet, or if it must be written again. */
    private Optional<ModelSource> finishedModel(Location file) {
        if (!file.exists()) {
            return Optional.empty();
        }
        try {
            ModelSource source = ModelSource.read(file, stage.network().rules());
            checkRecipe(source.model().provenance().recipe(), "a model");
            return Optional.of(source);
        } catch (InvalidInputException e) {
            if (!(e.getCause() instanceof BadFileException bad) || bad.kind() == BadFileException.Kind.TOO_NEW) {
                throw e;
            }
            String kept = "";
            if (bad.kind() == BadFileException.Kind.FOREIGN) {
                // It may be somebody else's file as well as a ruined model.
                Location aside = Stream.iterate(1, number -> number + 1)
                        .map(number -> file.sibling(ModelSource.FILE_NAME + ".damaged-" + number))
                        .filter(name -> !name.exists())
                        .findFirst()
                        .orElseThrow();
                file.renameTo(aside);
                kept = ", and kept as " + aside;
            }
            progress.note("warning: " + e.getMessage()
                    + "; it is written again from the checkpoints, without any tuning" + kept);
            return Optional.empty();
        }
    }

    private ModelSource writeModel(Location file) {
        Model model = stage.model(engine.network(), position.examples(), codeVersion, recipe);
        file.write(model.toFile()::write);
        return ModelSource.of(file, model);
    }

    private void checkRecipe(String stored, String work) {
        String remedy = "choose another --out, or delete it";
        Fingerprint earlier = Fingerprint.parse(stored, List.of("puzzle", "seed"))
                .orElseThrow(() ->
                        new InvalidInputException(out + " holds " + work + " whose settings are damaged; " + remedy));
        stage.recipe().checkContinues(earlier, out, work, remedy);
    }

    private void resume(Checkpoint checkpoint) {
        try {
            checkRecipe(checkpoint.recipe(), "a training run");
            position = checkpoint.position();
            savedRounds = position.rounds();
            frozen = checkpoint.frozen(stage.network().architecture());
            metrics = metrics(checkpoint.metrics());
            engine.restore(checkpoint.file());
            codeVersion = isDone() ? checkpoint.codeVersion() : codeVersion;
            recipe = isDone() ? checkpoint.recipe() : recipe;
        } catch (BadFileException e) {
            throw new InvalidInputException("the checkpoint in " + checkpoints.folder() + " " + e.getMessage(), e);
        }
        progress.note(
                isDone()
                        ? "The training in " + out + " is already complete"
                        : String.format(
                                Locale.ROOT,
                                "Resuming after round %d, at %,d examples",
                                position.rounds(),
                                position.examples()));
    }

    private void train(Driver driver, JavaSparkContext spark) {
        Executors executors = new Executors(spark, stage);
        double startSeconds = now() - position.seconds();
        double savedSeconds = now();
        for (boolean first = true; !isDone(); first = false) {
            Engine.Fit fit;
            try {
                driver.checkNotStopped();
                fit = playRound(executors, startSeconds);
            } catch (Exception e) { // Spark throws its checked exceptions undeclared.
                saveAfterFailure(driver, e);
                throw e;
            }
            if (first && !spark.isLocal()) {
                progress.note("Targets on " + PlaceList.list(executors.targetPlaces()) + "; training on "
                        + PlaceList.list(fit.places()));
            }
            if (isDone()
                    || now() - savedSeconds
                            >= (double) settings.checkpointEvery().toNanos() / 1e9) {
                save(driver);
                savedSeconds = now();
                progress.saved();
            }
            progress.update(
                    "Training",
                    done(),
                    String.format(Locale.ROOT, "%,d examples, loss %.3f", position.examples(), fit.loss()));
        }
    }

    private void save(Driver driver) {
        driver.checkFolderIsOurs();
        checkpoints.save(
                position.rounds(),
                Checkpoint.of(stage.recipe().toJson(), position, frozen, engine.state(), metrics.text()));
        savedRounds = position.rounds();
        out.resolve(MetricsTable.FILE.name()).writeText(metrics.text());
    }

    /** After Ctrl-C or the loss of the cluster, the finished rounds are still good. */
    private void saveAfterFailure(Driver driver, Exception failure) {
        if (fitToSave && position.rounds() > savedRounds) {
            try {
                save(driver);
                progress.note("Saved a checkpoint after round " + position.rounds());
            } catch (InvalidInputException e) {
                progress.note("warning: " + e.getMessage());
                failure.addSuppressed(e);
            }
        }
    }

    /** One pass of the paper's Algorithm 1, over a round's steps. */
    private Engine.Fit playRound(Executors executors, double startSeconds) {
        Round round = settings.schedule().next(position);
        Engine.Fit fit = engine.fit(executors.examples(frozen, position, round), round);
        fitToSave = false;
        Network current = engine.network();
        if (!Double.isFinite(fit.loss()) || fit.loss() > HOPELESS_LOSS || !current.isFinite()) {
            throw new InvalidInputException(
                    "training diverged in round " + (position.rounds() + 1)
                            + ": the loss is above 1e9, or not a finite number; lower train.learning-rate, and train in a new folder");
        }
        int probesBefore = probesDue();
        MetricsTable.Games games = new MetricsTable.Games(position.depth(), executors.shareWon());
        double depth = stage.method()
                .curriculum()
                .map(curriculum -> curriculum.nextDepth(games.depth(), games.shareWon()))
                .orElse(games.depth());
        position = position.after(round, now() - startSeconds, depth);
        if (settings.refreeze().appliesAfter(round, fit.loss(), position.frozenAtStep())) {
            frozen = current;
            position = position.refrozen();
        }
        double probeStart = now();
        List<Probe.Reading> readings = List.of();
        Vitality vitality = new Vitality(Map.of());
        try {
            if (position.rounds() == 1 || probesDue() > probesBefore) {
                readings = executors.read(probe, current, position.rounds());
                vitality = Vitality.of(stage.network().features(), current);
                vitality.warning().filter(warning -> !hasWarned).ifPresent(progress::note);
                hasWarned |= vitality.warning().isPresent();
            }
        } finally {
            MetricsTable.Timing timing = new MetricsTable.Timing(
                    executors.targetSeconds(), fit.seconds(), readings.isEmpty() ? 0 : now() - probeStart);
            metrics.add(position, round, fit.loss(), timing, games, readings, vitality);
            fitToSave = true;
        }
        return fit;
    }

    private int probesDue() {
        return (int) (done() * settings.probeTimes());
    }

    private double done() {
        return settings.schedule().done(position);
    }

    private boolean isDone() {
        return done() >= 1;
    }

    private static double now() {
        return (double) System.nanoTime() / 1e9;
    }
}

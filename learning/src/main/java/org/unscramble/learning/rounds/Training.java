package org.unscramble.learning.rounds;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.CodeVersion;
import org.unscramble.learning.Progress;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Stage;
import org.unscramble.network.file.BadFileException;
import org.unscramble.search.model.Model;

/** Trains a stage in an output folder, going on from its newest checkpoint if it has one. Runs once. */
public final class Training {
    /** What was trained, and the time that it took over all of a job's starts. */
    public record Trained(ModelSource source, double seconds) {}

    private final Stage stage;
    private final Trainers trainers;
    private final Location out;
    private final Progress progress;
    private final RoundLoop rounds;

    /** Of the build that made the weights, so that a model that is written again is the same file. */
    private String codeVersion = CodeVersion.current();

    /** The recipe as that build wrote it, since a later one may have more keys. */
    private String recipe;

    public Training(Stage stage, Trainers trainers, Location out, Progress progress) {
        this.stage = stage;
        this.trainers = trainers;
        this.out = out;
        this.progress = progress;
        this.recipe = stage.recipe().toJson();
        this.rounds = new RoundLoop(stage, trainers, out, progress);
    }

    public Trained run() {
        Location modelFile = out.resolve(ModelSource.FILE_NAME);
        Optional<Checkpoint> newest = rounds.checkpoints.newest(progress::note);
        if (newest.isPresent()) {
            resume(newest.get());
        } else if (modelFile.exists()) {
            throw new InvalidInputException(
                    out + " holds a model but no checkpoint of its training; choose another --out, or delete it");
        }
        Location metricsFile = MetricsTable.FILE.preparedIn(out);
        Optional<ModelSource> finished = finishedModel(modelFile);
        out.prepareFolder();
        rounds.checkpoints.folder().prepareFolder();
        modelFile.prepareFile();

        if (!rounds.isDone()) {
            stage.configuration().writeTo(out, progress);
            progress.note("Training a " + stage.network().shape() + " network for "
                    + stage.network().rules() + " with " + stage.engine());
            if (stage.levels().count() > 0) {
                stage.levels().warnings().forEach(progress::note);
                progress.note(stage.levels().describe());
            }
            rounds.runToTheEnd();
        }
        trainers.checkMayWrite();
        if (!metricsFile.exists() || !metricsFile.readText().equals(rounds.metricsText())) {
            metricsFile.writeText(rounds.metricsText());
        }
        return new Trained(
                finished.orElseGet(() -> writeModel(modelFile)),
                rounds.position().seconds());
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
        Model model = stage.model(trainers.network(), rounds.position().examples(), codeVersion, recipe);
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
            rounds.restore(checkpoint);
            codeVersion = rounds.isDone() ? checkpoint.codeVersion() : codeVersion;
            recipe = rounds.isDone() ? checkpoint.recipe() : recipe;
        } catch (BadFileException e) {
            throw new InvalidInputException(
                    "the checkpoint in " + rounds.checkpoints.folder() + " " + e.getMessage(), e);
        }
        Position position = rounds.position();
        progress.note(
                rounds.isDone()
                        ? "The training in " + out + " is already complete"
                        : String.format(
                                Locale.ROOT,
                                "Resuming after round %d, at %,d examples",
                                position.rounds(),
                                position.examples()));
    }
}

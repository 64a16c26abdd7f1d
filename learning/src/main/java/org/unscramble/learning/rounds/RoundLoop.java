package org.unscramble.learning.rounds;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.Progress;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.training.StageSettings;
import org.unscramble.network.Network;
import org.unscramble.network.file.BadFileException;

/** The paper's Algorithm 1, a round at a time, with its checkpoints and its metrics. */
final class RoundLoop {
    /** Far above any loss of a run that learns. To go on from it would only push out the good checkpoints. */
    private static final double HOPELESS_LOSS = 1e9;

    final CheckpointFolder checkpoints;

    private final Stage stage;
    private final StageSettings settings;
    private final Trainers trainers;
    private final Location out;
    private final Progress progress;
    private final Probe probe;

    private Position position = Position.START;
    private Network frozen;
    private MetricsTable metrics;
    private long savedRounds;
    private boolean hasWarned;

    /** False while the weights are a round ahead of the position, and for good once they have diverged. */
    private boolean fitToSave = true;

    RoundLoop(Stage stage, Trainers trainers, Location out, Progress progress) {
        this.stage = stage;
        this.settings = stage.settings();
        this.trainers = trainers;
        this.out = out;
        this.progress = progress;
        this.checkpoints = new CheckpointFolder(out.resolve("checkpoints"), settings.checkpointsKept());
        this.probe = new Probe(stage.method().maxScramble(), settings.probeStates(), settings.seed());
        this.frozen = trainers.network();
        this.metrics = metrics("");
    }

    Position position() {
        return position;
    }

    String metricsText() {
        return metrics.text();
    }

    boolean isDone() {
        return done() >= 1;
    }

    void restore(Checkpoint checkpoint) throws BadFileException {
        position = checkpoint.position();
        savedRounds = position.rounds();
        frozen = checkpoint.frozen(stage.network().architecture());
        metrics = metrics(checkpoint.metrics());
        trainers.restore(checkpoint.file());
    }

    void runToTheEnd() {
        trainers.start();
        double startSeconds = now() - position.seconds();
        double savedSeconds = now();
        while (!isDone()) {
            double loss;
            try {
                loss = playRound(startSeconds);
            } catch (Exception e) { // Spark throws its checked exceptions undeclared.
                saveAfterFailure(e);
                throw e;
            }
            if (isDone()
                    || now() - savedSeconds
                            >= (double) settings.checkpointEvery().toNanos() / 1e9) {
                save();
                savedSeconds = now();
                progress.saved();
            }
            progress.update(
                    "Training",
                    done(),
                    String.format(Locale.ROOT, "%,d examples, loss %.3f", position.examples(), loss));
        }
    }

    /** Returns the round's loss. */
    private double playRound(double startSeconds) {
        Round round = settings.schedule().next(position);
        Trainers.Fit fit = trainers.fit(frozen, position, round);
        fitToSave = false;
        Network current = trainers.network();
        if (!Double.isFinite(fit.loss()) || fit.loss() > HOPELESS_LOSS || !current.isFinite()) {
            throw new InvalidInputException(
                    "training diverged in round " + (position.rounds() + 1)
                            + ": the loss is above 1e9, or not a finite number; lower train.learning-rate, and train in a new folder");
        }

        int probesBefore = probesDue();
        MetricsTable.Games games = new MetricsTable.Games(position.depth(), fit.shareWon());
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
        LivingUnits living = new LivingUnits(Map.of());
        try {
            if (position.rounds() == 1 || probesDue() > probesBefore) {
                readings = trainers.read(probe, current, position.rounds());
                living = LivingUnits.of(stage.network().features(), current);
                living.warning().filter(warning -> !hasWarned).ifPresent(progress::note);
                hasWarned |= living.warning().isPresent();
            }
        } finally {
            MetricsTable.Timing timing = new MetricsTable.Timing(
                    fit.targetSeconds(), fit.fitSeconds(), readings.isEmpty() ? 0 : now() - probeStart);
            metrics.add(position, round, fit.loss(), timing, games, readings, living);
            fitToSave = true;
        }
        return fit.loss();
    }

    private void save() {
        trainers.checkMayWrite();
        checkpoints.save(
                position.rounds(),
                Checkpoint.of(stage.recipe().toJson(), position, frozen, trainers.state(), metrics.text()));
        savedRounds = position.rounds();
        out.resolve(MetricsTable.FILE.name()).writeText(metrics.text());
    }

    /** After Ctrl-C or the loss of the cluster, the finished rounds are still good. */
    private void saveAfterFailure(Exception failure) {
        if (fitToSave && position.rounds() > savedRounds) {
            try {
                save();
                progress.note("Saved a checkpoint after round " + position.rounds());
            } catch (InvalidInputException e) {
                progress.note("warning: " + e.getMessage());
                failure.addSuppressed(e);
            }
        }
    }

    private MetricsTable metrics(String stored) {
        return new MetricsTable(
                probe.depths(),
                LivingUnits.layersOf(stage.network().architecture()),
                stage.method().curriculum().isPresent(),
                stored);
    }

    private int probesDue() {
        return (int) (done() * settings.probeTimes());
    }

    private double done() {
        return settings.schedule().done(position);
    }

    private static double now() {
        return (double) System.nanoTime() / 1e9;
    }
}

package org.unscramble.learning.rounds;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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

    /** A round is taken back until the learning rate is down to this share. */
    private static final double LEAST_RATE_SHARE = 0.02;

    /** What a probe saw. */
    private record Probed(List<Probe.Reading> readings, LivingUnits living, double seconds) {
        static final Probed NOTHING = new Probed(List.of(), new LivingUnits(Map.of()), 0);
    }

    /** The last round's row of the metrics, whose probe runs beside the next round. */
    private record OpenRow(CompletableFuture<Probed> probe, Consumer<Probed> write) {}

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
    private @Nullable OpenRow openRow;

    /** False while the weights are a round ahead of the position, and for good once they have diverged. */
    private boolean fitToSave = true;

    RoundLoop(Stage stage, Trainers trainers, Location out, Progress progress) {
        this.stage = stage;
        this.settings = stage.settings();
        this.trainers = trainers;
        this.out = out;
        this.progress = progress;
        this.checkpoints = new CheckpointFolder(out.resolve(CheckpointFolder.NAME), settings.checkpointsKept());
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
            boolean saves;
            try {
                loss = playRound(startSeconds);
                saves = isDone()
                        || now() - savedSeconds
                                >= (double) settings.checkpointEvery().toNanos() / 1e9;
                if (saves) {
                    closeRow();
                }
            } catch (Exception e) { // Spark throws its checked exceptions undeclared.
                saveAfterFailure(e);
                throw e;
            }
            if (saves) {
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
        boolean hopeless = !(fit.loss() <= HOPELESS_LOSS) || !current.isFinite();
        // The first steps from random weights overshoot, and no harm is done.
        if (hopeless
                || (fit.spiked()
                        && position.steps() >= Math.max(1, settings.schedule().warmUpSteps()))) {
            if (position.rateShare() > LEAST_RATE_SHARE) {
                takeBack();
                return playRound(startSeconds);
            }
            if (hopeless) {
                throw new InvalidInputException(
                        "training diverged in round " + (position.rounds() + 1)
                                + ": the loss is above 1e9, or not a finite number; lower train.learning-rate, and train in a new folder");
            }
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

        fitToSave = true;
        Position reached = position;
        Consumer<Probed> row = probed -> metrics.add(
                reached,
                round,
                fit.loss(),
                new MetricsTable.Timing(fit.targetSeconds(), fit.fitSeconds(), probed.seconds()),
                games,
                probed.readings(),
                probed.living());
        try {
            closeRow();
        } finally {
            openRow = new OpenRow(CompletableFuture.completedFuture(Probed.NOTHING), row);
        }
        if (position.rounds() == 1 || probesDue() > probesBefore) {
            openRow = new OpenRow(startProbe(current, position.rounds()), row);
        }
        return fit.loss();
    }

    private void takeBack() {
        trainers.takeBack();
        position = position.atHalfTheRate();
        fitToSave = true;
        progress.note(String.format(
                Locale.ROOT,
                "warning: the loss spiked in round %d, which is played again at %.0f%% of the learning rate",
                position.rounds() + 1,
                100 * position.rateShare()));
    }

    private CompletableFuture<Probed> startProbe(Network network, long round) {
        Supplier<Probed> reading = () -> {
            double start = now();
            List<Probe.Reading> readings = trainers.read(probe, network, round);
            return new Probed(readings, LivingUnits.of(stage.network().features(), network), now() - start);
        };
        return CompletableFuture.supplyAsync(reading, task -> new Thread(task, "probe").start());
    }

    /** Waits for the probe. The row is written even if that fails. */
    private void closeRow() {
        OpenRow row = openRow;
        openRow = null;
        if (row != null) {
            Probed probed = row.probe().exceptionally(failure -> Probed.NOTHING).join();
            row.write().accept(probed);
            probed.living().warning().filter(warning -> !hasWarned).ifPresent(progress::note);
            hasWarned |= probed.living().warning().isPresent();
            row.probe().join();
        }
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
        try {
            closeRow();
        } catch (CompletionException e) {
            failure.addSuppressed(e);
        }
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

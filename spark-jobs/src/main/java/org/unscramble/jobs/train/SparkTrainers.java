package org.unscramble.jobs.train;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.devices.PlaceList;
import org.unscramble.jobs.train.engines.Engine;
import org.unscramble.jobs.train.engines.EngineKind;
import org.unscramble.learning.Progress;
import org.unscramble.learning.rounds.Probe;
import org.unscramble.learning.rounds.Trainers;
import org.unscramble.learning.training.Position;
import org.unscramble.learning.training.Round;
import org.unscramble.learning.training.Stage;
import org.unscramble.network.Network;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;

/** A stage's workers as Spark tasks: {@link Executors} make the examples, and an {@link Engine} fits and averages. */
final class SparkTrainers implements Trainers, AutoCloseable {
    private final Stage stage;
    private final Driver driver;
    private final Map<String, String> sparkDefaults;
    private final Progress progress;
    private final Engine engine;
    private @Nullable Executors executors;
    private boolean hasToldPlaces;

    SparkTrainers(Stage stage, Driver driver, Map<String, String> sparkDefaults, Progress progress) {
        this.stage = stage;
        this.driver = driver;
        this.sparkDefaults = sparkDefaults;
        this.progress = progress;
        this.engine = EngineKind.of(stage).create(stage);
    }

    @Override
    public void start() {
        Gpus.announce(stage.device(), driver.spark(sparkDefaults), progress::note);
        executors = new Executors(driver.spark(sparkDefaults), stage);
    }

    @Override
    public Fit fit(Network frozen, Position position, Round round) {
        driver.checkNotStopped();
        Executors started = Objects.requireNonNull(executors);
        Engine.Fit fit =
                engine.fit(started.examples(frozen, position, round), round, started.threadsOfEach(round.workers()));
        if (!hasToldPlaces && !driver.spark(sparkDefaults).isLocal()) {
            hasToldPlaces = true;
            progress.note("Targets on " + PlaceList.list(started.targetPlaces()) + "; training on "
                    + PlaceList.list(fit.places()));
        }
        return new Fit(fit.loss(), fit.spiked(), started.targetSeconds(), fit.seconds(), started.shareWon());
    }

    @Override
    public void takeBack() {
        engine.takeBack();
    }

    /** Frees what this JVM holds for the stage's tasks. */
    @Override
    public void close() {
        engine.close();
        if (executors != null) {
            executors.close();
        }
    }

    @Override
    public List<Probe.Reading> read(Probe probe, Network network, long round) {
        return Objects.requireNonNull(executors).read(probe, network, round);
    }

    @Override
    public Network network() {
        return engine.network();
    }

    @Override
    public Map<String, Tensor> state() {
        return engine.state();
    }

    @Override
    public void restore(TensorFile checkpoint) throws BadFileException {
        engine.restore(checkpoint);
    }

    @Override
    public void checkMayWrite() {
        driver.checkFolderIsOurs();
    }
}

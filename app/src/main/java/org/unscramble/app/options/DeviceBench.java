package org.unscramble.app.options;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unscramble.app.terminal.Console;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.learning.training.Stage;
import org.unscramble.opencl.OpenClDevice;
import org.unscramble.opencl.checks.DeviceBenchmark;
import org.unscramble.search.devices.DeviceException;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.model.Model;
import org.unscramble.search.searches.beam.BeamSearch;

/** What bench does with an OpenCL device: it compares the shipped cubes' searches and training with the CPU's, and measures them. */
public record DeviceBench(
        OpenClDevice device, Function<String, SettingsBuilder> configuration, Duration time, Console console) {
    private static final String TRAINED = "cube4";

    /** Throws at the first difference from the CPU, since the speed of wrong results is of no use. */
    public ObjectNode run() {
        DeviceBenchmark benchmark = new DeviceBenchmark(device, device.context().meter, time);
        ObjectNode figures = JsonNodeFactory.instance
                .objectNode()
                .put("device", device.name())
                .put("driver", device.hardware.driver())
                .put("threads", Runtime.getRuntime().availableProcessors());
        console.update("Measuring", 0, "a small check");
        device.fault().ifPresent(fault -> {
            throw new DeviceException(fault);
        });
        List<String> models = List.of("cube3", "cube3-half", "cube4");
        for (String name : models) {
            console.update("Measuring", (1.0 + models.indexOf(name)) / (models.size() + 2), name);
            DeviceBenchmark.Subject subject = subject(name);
            refuse(benchmark.checkSearch(subject));
            benchmark.measureSearch(subject, figures.putObject("search_" + name));
        }
        console.update("Measuring", (1.0 + models.size()) / (models.size() + 2), "training");
        Location recipe =
                new Storage(Map.of()).at(new File(ModelFiles.home(), "conf/recipes/" + TRAINED + ".conf").getPath());
        Stage stage = SparkJobs.recipe(configuration
                        .apply(TRAINED)
                        .file(recipe)
                        .choosingDefaults(note -> {})
                        .trainingAfresh())
                .stages()
                .get(0);
        refuse(benchmark.checkTraining(stage));
        benchmark.measureTraining(stage, figures.putObject("train_" + TRAINED));
        console.update("Measuring", 1, "done");
        return figures.put("checks", "passed");
    }

    private DeviceBenchmark.Subject subject(String name) {
        Model model =
                new Storage(Map.of()).at(ModelFiles.shippedFile(name).getPath()).read(Model::read);
        return new DeviceBenchmark.Subject(
                model,
                (BeamSearch.Settings) model.effort("normal").settings().algorithm(),
                Endgame.of(model.puzzle(), Endgame.AUTO, console.tables().withoutProgress()));
    }

    private void refuse(Optional<String> difference) {
        if (difference.isPresent()) {
            throw device.context().failure("differs from the CPU in " + difference.get());
        }
    }
}

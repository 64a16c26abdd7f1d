package org.unscramble.learning.evaluation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.CodeVersion;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.search.Heuristic;
import org.unscramble.search.model.SearchSettings;
import org.unscramble.search.endgame.Endgame;

/** What guides a search, a model or a classical baseline, with the search that the user asked of it. */
public sealed interface Guide permits LearnedGuide, ClassicalGuide {
    /** Reads the model only if search.heuristic needs one. */
    static Guide choose(Settings settings, boolean modelIsNamed, Supplier<ModelSource> model, Progress progress) {
        return isClassical(settings, modelIsNamed)
                ? ClassicalGuide.from(settings, progress)
                : LearnedGuide.from(settings, model.get(), progress);
    }

    /** For a model that the command itself trains. */
    static Guide of(Settings settings, ModelSource model, Progress progress) {
        return LearnedGuide.from(settings, model, progress);
    }

    static boolean isClassical(Settings settings, boolean modelIsNamed) {
        String asked = settings.choice("search.heuristic", List.of("auto", "network", "classical"));
        if (modelIsNamed && asked.equals("classical")) {
            throw settings.wrong("search.heuristic", "network when a model is given or trained");
        }
        boolean idaStar =
                settings.optional("search.algorithm", settings::text).equals(Optional.of(SearchSettings.IDASTAR));
        return asked.equals("auto") ? idaStar && !modelIsNamed : asked.equals("classical");
    }

    PuzzleSpec spec();

    Puzzle puzzle();

    SearchSettings search();

    EndgameChoice endgameChoice();

    Progress progress();

    /** Builds this machine's table on first use. */
    default Optional<Endgame> endgame() {
        return endgameChoice().watchedBy(puzzle(), progress());
    }

    /** 0 without a table. */
    default int endgameDepth() {
        return endgame().map(Endgame::depth).orElse(0);
    }

    default String describeSearch() {
        return search() + (endgameDepth() > 0 ? ", endgame table of depth " + endgameDepth() : "");
    }

    /** Adds what an output file records of the code, the puzzle, the search and the model. */
    default void describeIn(ObjectNode json) {
        json.put("code_version", CodeVersion.current()).put("puzzle", spec().name());
        spec().options().forEach(json.putObject("options")::put);
        json.set("search", search().toJson().put("endgame", endgameDepth()).put("description", describeSearch()));
        model().ifPresentOrElse(
                        source -> json.putObject("model")
                                .put("file", source.file().toString())
                                .put("real_path", source.file().real().toString())
                                .put("checksum", source.model().toFile().checksum())
                                .put("method", source.model().provenance().method())
                                .put(
                                        "network",
                                        source.model()
                                                .network()
                                                .architecture()
                                                .shape()
                                                .toString())
                                .put("examples", source.model().provenance().examples())
                                .put("earlier_examples", source.model().earlierExamples())
                                .put("description", source.model().describeTraining()),
                        () -> json.put("baseline", identity()).putNull("model"));
    }

    /** Empty for a baseline. */
    Optional<ModelSource> model();

    /** The model's checksum in short, or the baseline's name. */
    String identity();

    /** One for each thread that asks. */
    Supplier<Heuristic> heuristics(BackEnd inference);

    
}

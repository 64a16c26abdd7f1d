package org.unscramble.learning.evaluation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.learning.CodeVersion;
import org.unscramble.learning.Progress;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.search.Advice;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SearchRequest;
import org.unscramble.search.solver.SolverFactory;

/** A solver as a job's files describe it. Without a model, it is the puzzle's classical baseline. */
public record EvaluatedSolver(PuzzleSpec spec, SolverFactory factory, Optional<ModelSource> model) {
    public static EvaluatedSolver of(ModelSource source, SearchRequest request, Advice advice, Progress progress) {
        return new EvaluatedSolver(
                source.puzzle(),
                SolverFactory.ofModel(source.model(), request, advice, progress.tables()),
                Optional.of(source));
    }

    public static String identityOf(Model model) {
        return model.toFile().checksum().substring(0, "sha256:".length() + 16);
    }

    /** The start of the model's checksum, or the baseline's name. */
    public String identity() {
        return model.map(source -> identityOf(source.model()))
                .orElseGet(() -> factory.keys().settings().algorithm().needsHeuristic()
                        ? ((Baseline) factory.puzzle()).baselineName()
                        : "no heuristic");
    }

    /** Adds what an output file records of the code, the puzzle, the search and the model. */
    public void describeIn(ObjectNode json) {
        json.put("code_version", CodeVersion.current()).put("puzzle", spec.name());
        spec.shortOptions().forEach(json.putObject("options")::put);
        json.set(
                "search",
                factory.keys()
                        .toJson()
                        .put("endgame", factory.endgameDepth())
                        .put("description", factory.describeSearch()));
        if (model.isEmpty()) {
            json.put("baseline", identity()).putNull("model");
            return;
        }
        Model trained = model.get().model();
        json.putObject("model")
                .put("file", model.get().file().toString())
                .put("real_path", model.get().file().real().toString())
                .put("checksum", trained.toFile().checksum())
                .put("method", trained.provenance().method())
                .put("network", trained.network().architecture().shape().toString())
                .put("examples", trained.provenance().examples())
                .put("earlier_examples", trained.provenance().earlierExamples())
                .put("description", trained.describeTraining());
    }
}

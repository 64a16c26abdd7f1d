package org.unscramble.app.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.app.options.Cases;
import org.unscramble.app.options.Subcommand;
import org.unscramble.app.terminal.Console;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.Shortcut;
import org.unscramble.search.Status;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.LearnedHeuristic;
import org.unscramble.search.heuristics.Outputs;
import org.unscramble.search.model.Model;

public final class EstimateCommand extends Subcommand {
    private final Supplier<String> puzzle = puzzle(true);
    private final Cases cases = new Cases(this);
    private final BooleanSupplier json = flag("--json", "Print one JSON object for each state, with its features.");
    private final Supplier<Optional<String>> model =
            option("--model", "FILE", "Default: the puzzle's model in models/.");
    private final LongUnaryOperator limit = limit();

    public EstimateCommand() {
        super(
                "estimate",
                "Prints what a network makes of a state: its inputs, its value and its policy.",
                Shortcut.INPUT,
                Shortcut.RULES);
    }

    @Override
    public int run(Console console) {
        Settings settings = configuration(puzzle.get())
                .option("", "search.heuristic", "network")
                .build();
        Optional<TestCase> single = cases.single();
        Model trained = ModelFiles.guided(puzzle.get(), model.get(), settings, console)
                .model()
                .orElseThrow()
                .model();
        Outputs outputs = outputsOf(trained);
        SortedSet<Integer> codes = new TreeSet<>();
        Consumer<TestCase> print = test -> {
            ObjectNode row = JsonNodeFactory.instance.objectNode().put("id", test.id());
            try {
                Model own = test.goal().isEmpty()
                        ? trained
                        : towards(trained, settings.puzzle().towards(test.goal()));
                describe(
                        own,
                        test.goal().isEmpty() ? outputs : outputsOf(own),
                        test.parse(own.puzzle().notation()),
                        row);
            } catch (InvalidInputException | UnsolvableException e) {
                Status status = e instanceof UnsolvableException ? Status.UNSOLVABLE : Status.INVALID;
                codes.add(status.exitCode());
                row.put("status", status.label()).put("message", e.getMessage());
                console.error(status.label() + ": " + test.about(String.valueOf(e.getMessage())));
            }
            if (json.getAsBoolean() || row.has("value")) {
                console.result(
                        json.getAsBoolean()
                                ? row.toString()
                                : (single.isEmpty() ? Console.oneLine(test.id()) + "\t" : "") + inWords(row));
            }
        };
        single.ifPresentOrElse(
                print,
                () -> cases.inTheFile(settings, trained.puzzle(), limit.applyAsLong(Long.MAX_VALUE), console)
                        .forEach(print));
        return codes.isEmpty() ? 0 : codes.first();
    }

    private static Model towards(Model model, Puzzle ofRow) {
        if (!ofRow.variant().equals(model.puzzle().variant())) {
            throw new InvalidInputException(
                    "its goal changes the distances, and needs a model that was trained for it");
        }
        return model.appliedTo(ofRow);
    }

    private static Outputs outputsOf(Model model) {
        return CpuNetwork.inFloats(model.features(), model.network()).outputs().get();
    }

    private static void describe(Model model, Outputs outputs, byte[] state, ObjectNode row) {
        float[] value = new float[1];
        float[] logits = new float[model.heads().moves()];
        outputs.compute(state, 0, 1, value, logits);
        row.put("value", value[0]);
        new LearnedHeuristic(model.puzzle(), model.heads(), outputs).estimate(state, 0, 1, value);
        row.put("cost_to_go", value[0]).putNull("policy");
        if (model.heads().hasPolicy()) {
            model.heads().logSoftmax(logits, 0);
            ArrayNode policy = row.putArray("policy");
            for (int move = 0; move < logits.length; move++) {
                policy.add((float) Math.exp(logits[move]));
                row.withArray("moves").add(model.puzzle().notation().formatMoves(new int[] {move}));
            }
        }
        int[] features = new int[model.encoding().active()];
        model.encoding().encode(state, 0, features, 0);
        IntStream.of(features).sorted().forEach(row.putArray("features")::add);
    }

    /** With the three likeliest moves. */
    private static String inWords(JsonNode row) {
        JsonNode policy = row.path("policy");
        return String.format(Locale.ROOT, "%.2f", row.path("cost_to_go").asDouble())
                + IntStream.range(0, policy.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                move -> -policy.get(move).asDouble()))
                        .limit(3)
                        .map(move -> String.format(
                                Locale.ROOT,
                                "\t%s %.0f%%",
                                row.path("moves").get(move).asText(),
                                100 * policy.get(move).asDouble()))
                        .collect(Collectors.joining());
    }
}

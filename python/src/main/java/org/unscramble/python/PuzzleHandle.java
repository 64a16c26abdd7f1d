package org.unscramble.python;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.definitions.DefinitionFactory;
import org.unscramble.env.input.MoveTexts;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.GeneratedStates;
import org.unscramble.learning.RandomStreams;
import org.unscramble.learning.config.ModelFiles;
import org.unscramble.learning.config.Recipes;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.config.SettingsBuilder;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.recipes.Recipe;
import org.unscramble.learning.recipes.RecipeRun;
import org.unscramble.learning.storage.FolderLock;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Storage;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.Problem;

/** A puzzle with the options that it was given. {@code typed} is its name or its file. */
public record PuzzleHandle(String typed, PuzzleSpec named, Options options) {
    public static PuzzleHandle of(String typed, Options options) {
        return new PuzzleHandle(typed, SettingsBuilder.named(typed), options).checked();
    }

    /** From the text of a generators file. */
    public static PuzzleHandle defined(String json, Options options) throws IOException {
        String name = "puzzle.json";
        return new PuzzleHandle(
                        name,
                        DefinitionFactory.read(name, new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8))),
                        options)
                .checked();
    }

    public static PuzzleHandle ofModel(String file, Options options) {
        return new PuzzleHandle(
                        file,
                        PuzzleSpec.ofRules(
                                new Storage(Map.of()).at(file).read(Model::read).puzzle()),
                        options)
                .checked();
    }

    public String describe() {
        return settings().puzzle().toString();
    }

    public Labels labels() {
        return new Labels(puzzle());
    }

    public List<String> moves() {
        return IntStream.range(0, puzzle().moveCount())
                .mapToObj(move -> puzzle().notation().formatMoves(new int[] {move}))
                .toList();
    }

    /** Those of the command generate, fully scrambled or by so many moves. */
    public List<String> randomStates(int count, int depth, long seed) {
        Puzzle puzzle = puzzle();
        return Stream.generate(GeneratedStates.of(
                        puzzle,
                        Optional.of(depth).filter(moves -> moves >= 0),
                        RandomStreams.TEST_STATES.at(seed, 0, 0)))
                .limit(count)
                .map(puzzle.notation()::formatState)
                .toList();
    }

    /** As {@link Labels#write}. */
    public ByteBuffer rowsOf(List<String> states) {
        Labels labels = labels();
        ByteBuffer rows = Labels.allocate((long) states.size() * labels.places() * Short.BYTES);
        labels.write(packed(states), 0, states.size(), rows);
        return rows;
    }

    public int inputs(String encoding) {
        return puzzle().encoding(encoding).inputs();
    }

    /** The active inputs of each state in turn. */
    public int[] features(List<String> states, String name) {
        Encoding encoding = puzzle().encoding(name);
        int[] inputs = new int[states.size() * encoding.active()];
        encoding.encodeAll(packed(states), 0, puzzle().stateBytes(), states.size(), inputs);
        return inputs;
    }

    public boolean verify(String state, boolean isScramble, String moves) {
        Puzzle puzzle = puzzle();
        return Problem.of(puzzle, caseOf(0, state, isScramble)).isSolvedBy(new MoveTexts(puzzle).read(moves));
    }

    /** Its value is the model's path. */
    public Call train(String out, Options all) {
        return Call.start(call -> {
            SettingsBuilder configuration = all.over(named).choosingDefaults(call::note);
            Location folder = configuration.build().storage().at(out);
            Recipe recipe = Recipes.of(configuration.trainingIn(folder), LocalWorkplace.HOST);
            try (FolderLock lock = FolderLock.acquire(folder, call::note)) {
                LocalWorkplace here = new LocalWorkplace(new Solvers(configuration.build()).request(), call, lock);
                return new RecipeRun(recipe, here, folder, call)
                        .run()
                        .source()
                        .file()
                        .toString();
            }
        });
    }

    public void importWeights(String weights, String encoding, String out) {
        Settings settings = options.over(named).choosingDefaults(note -> {}).build();
        ModelFiles.importWeights(
                settings.storage().at(weights),
                encoding,
                settings,
                settings.storage().at(out));
    }

    static TestCase caseOf(int id, String text, boolean isScramble) {
        return new TestCase(
                Integer.toString(id), 0, isScramble ? TestCase.Kind.SCRAMBLE : TestCase.Kind.STATE, text, null);
    }

    private byte[] packed(List<String> states) {
        Notation notation = puzzle().notation();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        states.forEach(state -> all.writeBytes(notation.parseState(state)));
        return all.toByteArray();
    }

    private PuzzleHandle checked() {
        new Solvers(settings()).request();
        puzzle();
        return this;
    }

    private Settings settings() {
        return options.over(named).build();
    }

    private Puzzle puzzle() {
        return settings().puzzle().puzzle();
    }
}

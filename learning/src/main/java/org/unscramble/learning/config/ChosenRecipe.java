package org.unscramble.learning.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.learning.training.Mixing;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.learning.training.Outline;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.tuning.Judge;
import org.unscramble.network.Heads;
import org.unscramble.network.Shape;
import org.unscramble.search.heuristics.Features;

/**
 * What a large puzzle gets over its {@link ChosenDefaults}: the method that suits it, and stages that go on until the model works.
 * docs/any-puzzle.md gives the rules.
 *
 * @param keys of the first stage, below the user's
 * @param stages the budget of each, which wins over the user's. None if there is only one.
 * @param bars as a {@link Recipe}'s
 */
record ChosenRecipe(Config keys, List<Config> stages, List<Judge.Bar> bars) {
    static final ChosenRecipe NONE = new ChosenRecipe(ConfigFactory.empty(), List.of(), List.of());

    /** Value iteration soon learns a puzzle with fewer states than ten to this power. */
    private static final double LEAST_DIGITS = 9;

    private static final double LARGE_DIGITS = 17;

    /** Of the first stage's budget. The last stage is always trained, since it is the one in the run's own folder, and so is short. */
    private static final List<Double> SHARES = List.of(1.0, 2.0, 4.0, 8.0, 0.5);

    private static final List<Double> SHARES_OF_DAVI = List.of(1.0, 2.0, 4.0, 0.2);

    /** The first layer's units times the terms of each, for all examples of the first stage. Two cores take about 100 s for it. */
    private static final double FIRST_WORK = 1.6e12;

    private static final List<String> BEST_ENCODINGS = List.of("partners", "pairs");

    /** With more active inputs, they are most of a unit's cost, and half as many units do better in the same time. */
    private static final int MANY_ACTIVE = 256;

    private static final Judge.Bar NO_GAIN = new Judge.Bar(0, 0);
    private static final Judge.Bar LITTLE_GAIN = new Judge.Bar(0, 0.02);
    private static final Judge.Bar ALL_SOLVED = new Judge.Bar(0, 1);

    /** By one narrow pass. An effort's passes, which are far wider, then solve the rest. */
    private static final Judge.Bar HALF_SOLVED = new Judge.Bar(0.5, 1);

    private static final Duration LEAST_STAGED = Duration.ofMinutes(2);
    /** The first layer doubles at each of these budgets, since more examples soon teach a narrow one nothing. */
    private static final List<Duration> WIDENING_TIMES = List.of(Duration.ofMinutes(30), Duration.ofHours(2));

    private static final String METHOD = "train.method";
    private static final String EXAMPLES = "train.examples";
    private static final String TIME = "train.time";

    /** {@code ofFirst} and {@code ofLast} have the settings of those stages, if they have begun. A run of one stage has only a last one. */
    static ChosenRecipe of(Settings settings, Outline outline, Config ofFirst, Config ofLast) {
        Config begun = ofFirst.isEmpty() ? ofLast : ofFirst;
        boolean isOpen = Stream.of(METHOD, "stages", Stage.FROM, "davi").noneMatch(settings::isGiven)
                && !(ofFirst.isEmpty()
                        && ofLast.hasPath(METHOD)
                        && ofLast.getString(METHOD).equals("davi"));
        if (!isOpen || !settings.allowsTheSparseEngine() || outline.digits() < LEAST_DIGITS) {
            return NONE;
        }
        Optional<Duration> time = timeOf(settings);
        boolean isStaged = !settings.isGiven(EXAMPLES)
                && time.filter(budget -> budget.compareTo(LEAST_STAGED) < 0).isEmpty();
        if (outline.growsSlowly() || !(settings.rules().puzzle() instanceof ReversiblePuzzle puzzle)) {
            // Its later stages are only for a model that leaves states unsolved, unless the user has given them time.
            return !isStaged
                    ? NONE
                    : new ChosenRecipe(
                            ConfigFactory.empty(),
                            budgets(SHARES_OF_DAVI, settings.config(), time),
                            Collections.nCopies(2, time.isPresent() ? NO_GAIN : ALL_SOLVED));
        }
        Config keys = ofPolicy(puzzle, outline, settings, begun);
        List<Config> stages = new ArrayList<>(budgets(SHARES, keys, time));
        stages.replaceAll(stage -> stage.withFallback(keys.withOnlyPath("train.engine")));

        stages.set(
                stages.size() - 1,
                stages.get(stages.size() - 1)
                        .withFallback(ConfigFactory.parseMap(
                                Map.of("train.learning-rate", 0.0005, "train.warm-up-steps", 100))));
        // Unless the user has given it time, the longest stage is only for a model that does not work yet.
        List<Judge.Bar> bars =
                time.isPresent() ? Collections.nCopies(3, NO_GAIN) : List.of(LITTLE_GAIN, LITTLE_GAIN, HALF_SOLVED);
        return isStaged ? new ChosenRecipe(keys, stages, bars) : new ChosenRecipe(keys, List.of(), List.of());
    }

    private static Optional<Duration> timeOf(Settings settings) {
        return settings.isUnset(TIME) ? Optional.empty() : Optional.of((Duration) settings.parse(TIME, Duration.class));
    }

    /** The user's value, or else that of a run that has begun, which keeps its network whatever this release would choose. */
    private static Optional<String> settled(String key, Settings settings, Config begun) {
        if (settings.isGiven(key) && !settings.isUnset(key)) {
            return Optional.ofNullable(settings.text(key));
        }
        return begun.hasPath(key) ? Optional.of(begun.getString(key)) : Optional.empty();
    }

    private static Encoding bestEncoding(Puzzle puzzle) {
        List<Encoding> all = puzzle.encodings();
        return BEST_ENCODINGS.stream()
                .flatMap(name -> all.stream().filter(one -> one.name().equals(name)))
                .findFirst()
                .orElse(all.get(0));
    }

    private static Shape bestShape(Puzzle puzzle, Encoding encoding, boolean isLarge, Duration time) {
        int first = (isLarge && encoding.active() <= MANY_ACTIVE ? 1024 : 512)
                << WIDENING_TIMES.stream()
                        .filter(least -> time.compareTo(least) >= 0)
                        .count();
        // With tied weights, three quarters of a later layer are runs of a unit for each move.
        int width = Math.max(Math.min(96, 4 * puzzle.moveCount()), 4 * puzzle.moveCount() / 3 + 1);
        return new Shape(
                Math.max(64, Math.min(first, Integer.highestOneBit(8_000_000 / encoding.inputs()))),
                Math.max(64, (width + 31) / 32 * 32),
                1);
    }

    private static Config ofPolicy(ReversiblePuzzle puzzle, Outline outline, Settings settings, Config begun) {
        // Binding them refuses a wrong value by its key.
        settings.bind("network.", NetworkSettings.Keys.class);
        Encoding encoding = settled("network.encoding", settings, begun)
                .map(name -> Features.named(name, puzzle).encoding())
                .orElseGet(() -> bestEncoding(puzzle));
        boolean isLarge = outline.digits() >= LARGE_DIGITS;
        Shape shape = settled("network.shape", settings, begun)
                .map(Shape::parse)
                .orElseGet(() ->
                        bestShape(puzzle, encoding, isLarge, timeOf(settings).orElse(Duration.ZERO)));
        int depth = Mixing.depth(
                puzzle, encoding, (int) Math.ceil(1.2 * outline.distance()), (int) Math.ceil(4 * outline.distance()));
        double moveUnits = 0.3;
        boolean ties = !"false".equals(settings.isGiven("train.tie-weights") ? settings.text("train.tie-weights") : "")
                && new NetworkSettings(
                                PuzzleSpec.ofRules(puzzle),
                                encoding.name(),
                                shape,
                                new Heads(false, puzzle.moveCount()),
                                false,
                                1)
                        .canTie(moveUnits);
        double work = shape.first() * (encoding.active() + 2.5 * shape.width());
        Map<String, Object> keys = new TreeMap<>();
        keys.put(METHOD, "policy");
        keys.put("train.engine", "vector");
        keys.put("network.shape", shape.toString());
        keys.put("network.encoding", encoding.name());
        keys.put("network.output-scale", Math.max(2, Math.round(depth / 7.0)));
        keys.put(
                EXAMPLES,
                Math.max(1, Math.round(Math.min(4e6, FIRST_WORK / (isLarge ? 1 : 4) / work) / 1e5)) * 100_000);
        keys.put("train.batch", 1024);
        keys.put("train.averaging-period", 100);
        keys.put("train.warm-up-steps", 600);
        keys.put("train.centre-inputs", true);
        keys.put("train.tie-weights", ties);
        keys.put("train.move-units", ties ? moveUnits : 0);
        keys.put("policy.max-scramble", depth);
        keys.put("policy.commuting-moves", true);
        return ConfigFactory.parseMap(keys);
    }

    /** {@code first} has the examples of the first stage, unless there is a time. */
    private static List<Config> budgets(List<Double> shares, Config first, Optional<Duration> time) {
        double whole = shares.stream().mapToDouble(share -> share).sum();
        return shares.stream()
                .map(share -> time.map(budget -> Map.<String, Object>of(
                                TIME, Math.round((double) budget.toMillis() * share / whole) + "ms"))
                        .orElseGet(() -> Map.of(EXAMPLES, Math.round(share * first.getDouble(EXAMPLES)))))
                .map(ConfigFactory::parseMap)
                .toList();
    }

    /** {@code first} has the settings of the first stage. */
    String describe(Outline outline, Settings first) {
        String method = String.valueOf(first.text(METHOD));
        long examples = stages.stream()
                .filter(stage -> stage.hasPath(EXAMPLES))
                .mapToLong(stage -> stage.getLong(EXAMPLES))
                .sum();
        return String.format(
                Locale.ROOT,
                "The puzzle has about 1e%.0f states and %d moves, and most states are at least %.0f moves from the goal. Chose %s on scrambles of up to %s moves,"
                        + " and a %s network on %s%s, where no setting says otherwise%s",
                outline.digits(),
                first.rules().puzzle().moveCount(),
                outline.distance(),
                method,
                first.text((first.isUnset(method + ".max-scramble") ? "davi" : method) + ".max-scramble"),
                first.text("network.shape"),
                first.text("network.encoding"),
                "true".equals(first.text("train.tie-weights")) ? " with tied weights" : "",
                stages.isEmpty()
                        ? ""
                        : ". It trains in stages for as long as that helps, within "
                                + (examples == 0
                                        ? "the time that is given"
                                        : String.format(
                                                Locale.ROOT, "%,d examples; --time gives another budget", examples)));
    }
}

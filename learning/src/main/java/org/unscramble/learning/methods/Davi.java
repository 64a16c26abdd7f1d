package org.unscramble.learning.methods;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.training.Method;
import org.unscramble.network.Heads;

/**
 * Deep approximate value iteration: scramble the goal 1 to K times, and learn 1 + the least frozen estimate among the
 * state's children. With a horizon above 1, the values are backed up through a short search from the scrambled state,
 * and every expanded state is an example. conf/defaults.conf explains each setting.
 */
public record Davi(
        int maxScramble,
        boolean scramblesMayUndo,
        boolean capTargets,
        int horizon,
        double horizonWeight,
        int symmetricCopies,
        boolean inverseCopies,
        int childrenAtOnce,
        double scrambleSkew,
        double policyTemperature,
        Spread spread)
        implements Method {
    static final String NAME = "davi";

    /** As a temperature: the network has no policy head. */
    private static final double NO_POLICY = 0;

    /**
     * Spreads the examples beyond the surroundings of a few scrambles.
     *
     * @param keptShare of the expanded states, those that become examples
     * @param chainedShare of the searches, those in chains, where each starts at the best leaf of the one before
     */
    public record Spread(double keptShare, double chainedShare, int chainLength) implements Serializable {
        static final Spread NONE = new Spread(1, 0, 1);

        static Spread from(Settings settings) {
            double chainedShare = settings.number("davi.chained-share", 0, 1);
            int chainLength = settings.smallCount("davi.chain-length", 1, 10_000);
            return new Spread(
                    settings.number("davi.kept-share", 0.001, 1), chainedShare, chainedShare == 0 ? 1 : chainLength);
        }

        boolean keeps(RandomGenerator random) {
            return keptShare == 1 || random.nextDouble() < keptShare;
        }
    }

    /** With every expanded state as an example, and no chains. */
    public Davi(
            int maxScramble,
            boolean scramblesMayUndo,
            boolean capTargets,
            int horizon,
            double horizonWeight,
            int symmetricCopies,
            boolean inverseCopies,
            int childrenAtOnce,
            double scrambleSkew,
            double policyTemperature) {
        this(
                maxScramble,
                scramblesMayUndo,
                capTargets,
                horizon,
                horizonWeight,
                symmetricCopies,
                inverseCopies,
                childrenAtOnce,
                scrambleSkew,
                policyTemperature,
                Spread.NONE);
    }

    /** With scrambles of every length alike, and no policy. */
    public Davi(
            int maxScramble,
            boolean scramblesMayUndo,
            boolean capTargets,
            int horizon,
            double horizonWeight,
            int symmetricCopies,
            boolean inverseCopies,
            int childrenAtOnce) {
        this(
                maxScramble,
                scramblesMayUndo,
                capTargets,
                horizon,
                horizonWeight,
                symmetricCopies,
                inverseCopies,
                childrenAtOnce,
                1,
                NO_POLICY);
    }

    static Davi from(Settings settings) {
        Sampling sampling = Sampling.from(settings, NAME);
        double temperature = settings.optional("davi.policy-temperature", key -> settings.number(key, 0.01, 100))
                .orElse(NO_POLICY);
        if (temperature != NO_POLICY && settings.flag("davi.inverse-copies")) {
            throw settings.wrong("davi.inverse-copies", "false with a policy, since an inverse has other best moves");
        }
        return new Davi(
                sampling.maxScramble(),
                settings.flag("davi.scrambles-may-undo"),
                settings.flag("davi.cap-targets"),
                settings.smallCount("davi.horizon", 1, 10_000),
                settings.number("davi.horizon-weight", 0, 100),
                sampling.symmetricCopies(),
                settings.flag("davi.inverse-copies"),
                settings.smallCount("davi.children-at-once", 1, 1_000_000),
                settings.number("davi.scramble-skew", 0.1, 10),
                temperature,
                Spread.from(settings));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Settings recorded(Settings settings) {
        return settings.with("davi.symmetric-copies", symmetricCopies);
    }

    @Override
    public long frozenEvaluations(Puzzle puzzle, long examples) {
        long states = examples / symmetricCopies;
        long expanded = (long) ((double) states / spread.keptShare());
        return expanded * puzzle.moveCount();
    }

    @Override
    public Heads heads(Puzzle puzzle) {
        return policyTemperature == NO_POLICY ? Heads.COST_ALONE : new Heads(false, puzzle.moveCount());
    }

    @Override
    public TaskResult examples(Task task) {
        Puzzle puzzle = task.puzzle();
        RandomGenerator random = task.random();
        Scrambler scrambler = puzzle.scrambler(scramblesMayUndo, random);
        ShuffledExamples examples = new ShuffledExamples(task, heads(puzzle), symmetricCopies, inverseCopies);
        // Chains end with the task, so no more run side by side than can reach their length.
        int sideBySide = Math.max(
                1, Math.min(childrenAtOnce / puzzle.moveCount(), searchesMissing(examples) / spread.chainLength()));
        StateBatch children = new StateBatch(puzzle.stateBytes(), sideBySide * puzzle.moveCount());
        List<Lookahead> searches = new ArrayList<>();
        float[] policy = new float[heads(puzzle).moves()];

        while (examples.statesMissing() > 0) {
            int needed = Math.min(sideBySide, searchesMissing(examples));
            while (searches.size() < needed) {
                searches.add(new Lookahead(puzzle, horizon, (float) horizonWeight, (float) maxScramble));
            }
            List<Lookahead> running = searches.subList(0, needed);
            for (int index = 0; index < needed; index++) {
                Lookahead search = running.get(index);
                boolean chained = index < spread.chainedShare() * sideBySide;
                if (!(chained && search.goOn(spread.chainLength()))) {
                    int depth = depth(random);
                    search.start(scrambler.scramble(depth), capTargets ? (float) depth : Float.POSITIVE_INFINITY);
                }
            }
            for (int expansion = 0; expansion < horizon; expansion++) {
                children.clear();
                running.forEach(search -> search.expandBest(children));
                children.estimate(task.frozen());
                running.forEach(search -> search.readEstimates(children));
            }
            for (Lookahead search : running) {
                search.backUp((states, at, costToGo, ofChildren) -> {
                    if (spread.keeps(random)) {
                        examples.add(states, at, costToGo, softened(ofChildren, policy), 1);
                    }
                });
            }
        }
        return new TaskResult(examples.block());
    }

    private int searchesMissing(ShuffledExamples examples) {
        return (int) Math.ceil(examples.statesMissing() / (horizon * spread.keptShare()));
    }

    private int depth(RandomGenerator random) {
        return scrambleSkew == 1
                ? random.nextInt(1, maxScramble + 1)
                : 1 + (int) (maxScramble * StrictMath.pow(random.nextDouble(), scrambleSkew));
    }

    /** Fills the policy, if there is one, in proportion to exp(-child's cost-to-go / temperature). */
    private float[] softened(float[] ofChildren, float[] policy) {
        float least = Float.POSITIVE_INFINITY;
        for (int move = 0; move < policy.length; move++) {
            least = Math.min(least, ofChildren[move]);
        }
        float sum = 0;
        for (int move = 0; move < policy.length; move++) {
            policy[move] =
                    ofChildren[move] == least ? 1 : (float) Math.exp((least - ofChildren[move]) / policyTemperature);
            sum += policy[move];
        }
        for (int move = 0; move < policy.length; move++) {
            policy[move] /= sum;
        }
        return policy;
    }
}

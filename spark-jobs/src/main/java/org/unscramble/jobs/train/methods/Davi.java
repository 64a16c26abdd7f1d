package org.unscramble.jobs.train.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;
import org.unscramble.jobs.config.Settings;
import org.unscramble.jobs.train.Method;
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
        int childrenAtOnce)
        implements Method {
    static final String NAME = "davi";

    static Davi from(Settings settings) {
        Sampling sampling = Sampling.from(settings, NAME);
        return new Davi(
                sampling.maxScramble(),
                settings.flag("davi.scrambles-may-undo"),
                settings.flag("davi.cap-targets"),
                settings.smallCount("davi.horizon", 1, 10_000),
                settings.number("davi.horizon-weight", 0, 100),
                sampling.symmetricCopies(),
                settings.flag("davi.inverse-copies"),
                settings.smallCount("davi.children-at-once", 1, 1_000_000));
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
        return examples / symmetricCopies * puzzle.moveCount();
    }

    @Override
    public Harvest examples(Task task) {
        Puzzle puzzle = task.puzzle();
        RandomGenerator random = task.random();
        Scrambler scrambler = puzzle.scrambler(scramblesMayUndo, random);
        ShuffledExamples examples = new ShuffledExamples(task, Heads.COST_ALONE, symmetricCopies, inverseCopies);
        int sideBySide = Math.max(1, childrenAtOnce / puzzle.moveCount());
        StateBatch children = new StateBatch(puzzle.stateBytes(), sideBySide * puzzle.moveCount());
        List<Lookahead> searches = new ArrayList<>();

        while (examples.statesMissing() > 0) {
            int needed = Math.min(sideBySide, (examples.statesMissing() + horizon - 1) / horizon);
            while (searches.size() < needed) {
                searches.add(new Lookahead(puzzle, horizon, (float) horizonWeight, (float) maxScramble));
            }
            List<Lookahead> running = searches.subList(0, needed);
            for (Lookahead search : running) {
                int depth = random.nextInt(1, maxScramble + 1);
                search.start(scrambler.scramble(depth), capTargets ? (float) depth : Float.POSITIVE_INFINITY);
            }
            for (int expansion = 0; expansion < horizon; expansion++) {
                children.clear();
                running.forEach(search -> search.expandBest(children));
                children.estimate(task.frozen());
                running.forEach(search -> search.readEstimates(children));
            }
            running.forEach(search -> search.backUpInto(examples));
        }
        return new Harvest(examples.block());
    }
}

package org.unscramble.opencl.beam;

import java.util.List;
import org.unscramble.opencl.network.DevicePass;
import org.unscramble.opencl.puzzles.DeviceFeatures;
import org.unscramble.opencl.puzzles.DeviceMoves;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Kernel.Report;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.searches.beam.Beam;

/** Estimates a frontier's states on a device, and looks for a goal among them. */
final class Evaluation {
    private final WorkQueue queue;
    private final Reports reports;
    private final Beam.Pass pass;
    private final Guide guide;
    private final DevicePass network;
    private final DeviceFeatures features;
    private final DeviceMoves moves;
    private final List<Object> goals;
    private final int stateBytes;

    Evaluation(WorkQueue queue, Reports reports, Beam.Pass pass, Guide guide) {
        this.queue = queue;
        this.reports = reports;
        this.pass = pass;
        this.guide = guide;
        this.network = DevicePass.of(guide.network(), queue.context);
        this.features = guide.features(queue.context);
        this.moves = DeviceMoves.of(guide.puzzle(), queue.context);
        this.goals = guide.goals(queue.context);
        this.stateBytes = guide.puzzle().stateBytes();
    }

    /** Of the frontier that was evaluated last. */
    Memory estimates(DeviceFrontier frontier) {
        return queue.space.words("estimates", frontier.size);
    }

    /** With a policy, they start as its log-probabilities. */
    Memory ranks(DeviceFrontier frontier) {
        return queue.space.words("ranks", (long) frontier.size * pass.search().ranksPerState());
    }

    /** As {@link Beam#evaluate}. */
    float evaluate(DeviceFrontier children, boolean isLast) {
        int chunk = network.chunk() / guide.sides();
        if (isLast) {
            queue.fill(estimates(children), 0, children.size, Float.floatToRawIntBits(1));
        }
        for (int first = 0; first < children.size && !isLast; first += chunk) {
            if (first > 0) {
                queue.finish();
                pass.spending().checkTime();
            }
            estimate(children, first, Math.min(chunk, children.size - first));
        }
        look(children, 0);
        int least = reports.get(Report.LEAST);
        return Float.intBitsToFloat(least < 0 ? least ^ Integer.MAX_VALUE : least);
    }

    /** As {@link Beam#findGoal}. */
    int findGoal(DeviceFrontier children) {
        for (int suspect; (suspect = reports.get(Report.SUSPECT)) < children.size; look(children, suspect + 1)) {
            if (pass.search()
                    .puzzle()
                    .isGoal(queue.read(children.states(), (long) suspect * stateBytes, new byte[stateBytes]), 0)) {
                return suspect;
            }
        }
        return -1;
    }

    private void estimate(DeviceFrontier children, int first, int count) {
        int sides = guide.sides();
        Memory inputs = queue.space.words("inputs", (long) sides * count * features.active());
        features.encode(queue, stateBytes, children.states(), first, count, inputs, 0);
        if (sides == 2) {
            features.encode(
                    queue, stateBytes, moves.invert(queue, children.states(), first, count), 0, count, inputs, count);
        }
        int logits = pass.search().settings().needsPolicy() ? guide.puzzle().moveCount() : 0;
        float tableDepth = guide.endgame().map(Endgame::depth).orElse(0).floatValue();
        queue.run(
                Kernel.READ_HEADS,
                count,
                count,
                sides,
                logits,
                network.heads(queue, inputs, sides * count),
                1f,
                tableDepth,
                first,
                estimates(children),
                ranks(children));
    }

    private void look(DeviceFrontier children, int from) {
        reports.set(Report.LEAST, Integer.MAX_VALUE);
        reports.set(Report.SUSPECT, Integer.MAX_VALUE);
        queue.run(
                Kernel.FIND_GOAL,
                children.size,
                from,
                children.size,
                stateBytes,
                children.states(),
                estimates(children),
                goals,
                reports.memory);
        reports.read();
    }
}

package org.unscramble.jobs.evaluate;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.anytime.AnytimeSearch;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.solver.Assembly;
import org.unscramble.search.states.Share;
import org.unscramble.search.states.SymmetricCopy;
import scala.Function2;
import scala.collection.Iterator;

/**
 * The task of a spread pass: searches some of its shares, one after another, on so many threads. A beam takes a share of
 * the states at the first depth that fills it. Any other search takes a symmetric copy.
 *
 * @param search that of one share
 */
record SearchShares(
        Broadcast<SharedHeuristic> model,
        Assembly search,
        Cutoff cutoff,
        byte[] start,
        Duration timeout,
        int shares,
        int threads,
        int localCores)
        implements Function2<TaskContext, Iterator<Integer>, SearchShares.Searched>, Serializable {

    record Searched(Outcome outcome, String place) {}

    @Override
    public Searched apply(TaskContext task, Iterator<Integer> own) {
        long startNanos = System.nanoTime();
        SharedHeuristic shared = model.value();
        int team = shared.allowsHelpers() ? Cores.team(threads).size() : 1;
        AnytimeSearch.Passes passes = search.passes(
                shared.puzzle(),
                SharedHeuristic.TABLES,
                () -> shared.forThisTask().heuristic(),
                team);
        Budget budget = Budget.sharingHeap(search.search().maxNodes(), timeout, SolvePartition.tasksAtOnce(localCores));
        List<Outcome> outcomes = new ArrayList<>();
        while (own.hasNext()) {
            outcomes.add(searchShare(passes, own.next(), budget.less(0, startNanos)));
        }
        return new Searched(Outcome.bestOf(outcomes), shared.forThisTask().place());
    }

    private Outcome searchShare(AnytimeSearch.Passes passes, int share, Budget budget) {
        Algorithm algorithm = search.search().algorithm();
        Search pass = passes.create(algorithm, cutoff.of(new Share(share, shares)));
        if (share == 0 || algorithm instanceof BeamSearch.Settings) {
            return pass.search(start, budget);
        }
        SymmetricCopy copy = new SymmetricCopy(model.value().puzzle(), start, share);
        Outcome outcome = pass.search(copy.state(), budget);
        return outcome instanceof Outcome.Solved solved
                ? new Outcome.Solved(copy.traceBack(solved.moves()).orElseThrow(), solved.nodes())
                : outcome;
    }
}

package org.unscramble.opencl.beam;

import java.util.List;
import org.unscramble.opencl.puzzles.DeviceMoves;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Kernel.Report;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;
import org.unscramble.search.searches.beam.Beam;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.states.Share;
import org.unscramble.search.states.StateHash;

/** A beam whose states never leave the device. Only the edges come back, and a few counts. */
public final class DeviceBeam implements Beam {
    private final Pass pass;
    private final BeamSearch search;
    private final WorkQueue queue;
    private final Reports reports;
    private final Evaluation evaluation;
    private final Selection selection;
    private final List<Object> moveTables;
    private final Memory wasteful;
    private final int stateBytes;
    private final int moves;
    private final int edgesPerRank;
    private DeviceFrontier parents;
    private DeviceFrontier children;

    /** The length of each table of recent states. */
    private int slots;

    /** A family is named by a state's index, so none has a number as high as this. */
    private int mostStates;

    /** Where the candidates start among the ranks that were taken. */
    private int firstTaken;

    public DeviceBeam(Pass pass, Guide guide, Context context) {
        this.pass = pass;
        this.search = pass.search();
        this.stateBytes = search.puzzle().stateBytes();
        this.moves = search.puzzle().moveCount();
        this.edgesPerRank = search.edgesPerRank();
        this.moveTables = DeviceMoves.of(guide.puzzle(), context).arguments(moves);
        this.wasteful = DeviceMoves.wasteful(pass.paths().redundant, context);
        this.queue = context.borrow();
        this.reports = new Reports(queue);
        this.evaluation = new Evaluation(queue, reports, pass, guide);
        this.selection = new Selection(queue, reports);
        this.parents = new DeviceFrontier(queue, "one", stateBytes);
        this.children = new DeviceFrontier(queue, "other", stateBytes);
        queue.space.limitTo(pass.spending().shareOfMemory());
    }

    @Override
    public void makeRoom(int capacity, int moreSlots) {
        pass.spending().checkRoom(pass.paths().bytesWith(capacity), capacity);
        children.growTo(capacity);
        mostStates = Math.max(mostStates, capacity);
        if (moreSlots > slots) {
            long hashes = (long) PARTITIONS * moreSlots;
            int buckets = PARTITIONS * (slots / 4);
            queue.space.replace("recent", hashes * Long.BYTES, (old, next) -> {
                queue.fill(next, 0, 2 * hashes, 0);
                queue.run(Kernel.GROW_RECENT, buckets, buckets, old, moreSlots, next);
            });
            slots = moreSlots;
        }
    }

    @Override
    public void addStart(byte[] start) {
        children.size = 1;
        queue.write(start, children.states());
        queue.fill(children.notes(), 0, DeviceFrontier.NOTE_BYTES / Integer.BYTES, 0);
        // As the only hash of a bucket, which growing moves to its place.
        long hash = StateHash.of(start, 0, stateBytes) | 1;
        Memory bucket = queue.space.words("hashes", 8);
        queue.write(new int[] {(int) hash, (int) (hash >>> Integer.SIZE), 0, 0, 0, 0, 0, 0}, bucket);
        queue.run(Kernel.GROW_RECENT, 1, 1, bucket, slots, recent());
    }

    @Override
    public float evaluate(boolean isLast) {
        return evaluation.evaluate(children, isLast);
    }

    @Override
    public int findGoal() {
        return evaluation.findGoal(children);
    }

    @Override
    public void rank(Share share) {
        DeviceFrontier spare = parents;
        parents = children;
        children = spare;
        children.size = 0;
        Memory estimates = evaluation.estimates(parents);
        if (share.count() > 1) {
            queue.run(
                    Kernel.DEAL,
                    parents.size,
                    parents.size,
                    stateBytes,
                    parents.states(),
                    share.index(),
                    share.count(),
                    estimates);
        }
        BeamSearch.Settings settings = search.settings();
        int depth = pass.paths().depth();
        Selection.Ranked ranked = ranked();
        queue.run(
                Kernel.RANK,
                ranked.count(),
                ranked.count(),
                ranked.each(),
                settings.ranking(),
                (float) settings.temperature(),
                depth == 0 ? 0 : (float) settings.smoothing(),
                (float) -Math.log(moves),
                search.cutoff().longest() - depth,
                search.cutoff().slack(),
                estimates,
                parents.notes(),
                wasteful,
                ranked.ranks(),
                reports.memory);
    }

    @Override
    public boolean limitFamilies(int most) {
        return selection.limit(ranked(), mostStates, most);
    }

    @Override
    public int takeLeast(int count) {
        return selection.takeLeast(ranked(), count, queue.space.words("taken", Math.min(count, ranked().count())));
    }

    @Override
    public boolean hasRanksLeft() {
        return reports.get(Report.RANKS_LEFT) != 0;
    }

    /** An edge that has a rank of its own is never taken if it is wasteful, so then every one is a candidate. */
    @Override
    public int generate(int from, int to) {
        firstTaken = from;
        int count = (to - from) * edgesPerRank;
        Memory listed = queue.space.words("listed", count);
        if (search.settings().needsPolicy()) {
            return count;
        }
        Memory flags = selection.flags(count);
        queue.run(Kernel.FLAG_EDGES, count, count, moves, taken(), from, parents.notes(), wasteful, flags);
        return selection.list(flags, count, listed);
    }

    @Override
    public int keepNew(int candidates) {
        if (candidates == 0) {
            return children.size;
        }
        int lists = 2 * Integer.highestOneBit(candidates);
        Memory listed = queue.space.words("listed", candidates);
        Memory edges = queue.space.words("edges", candidates);
        Memory hashes = queue.space.words("hashes", 2L * candidates);
        Memory heads = queue.space.words("heads", lists);
        Memory links = queue.space.words("links", candidates);
        Memory flags = selection.flags(candidates);
        queue.fill(heads, 0, lists, -1);
        queue.run(
                Kernel.HASH_CANDIDATES,
                candidates,
                candidates,
                moveTables,
                parents.states(),
                taken(),
                firstTaken,
                edgesPerRank,
                !search.settings().needsPolicy(),
                listed,
                slots,
                lists,
                edges,
                hashes,
                heads,
                links);
        queue.run(Kernel.FLAG_NEW, lists, lists, heads, links, hashes, slots, recent(), flags);
        int count = selection.list(flags, candidates, listed);
        queue.run(
                Kernel.MAKE_CHILDREN,
                (long) count * stateBytes,
                count,
                moveTables,
                parents.states(),
                parents.notes(),
                ranked().ranks(),
                search.settings().needsPolicy(),
                edges,
                listed,
                children.size,
                (pass.paths().depth() + 1) % GENERATION == 0,
                children.states(),
                children.edges(),
                children.notes());
        children.size += count;
        return children.size;
    }

    @Override
    public int[] edges() {
        return queue.read(children.edges(), 0, new int[children.size]);
    }

    @Override
    public boolean skippedAMove() {
        return reports.get(Report.SKIPPED) != 0;
    }

    @Override
    public void close() {
        queue.close();
    }

    private Selection.Ranked ranked() {
        return new Selection.Ranked(evaluation.ranks(parents), parents.size, search.ranksPerState(), parents.notes());
    }

    private Memory taken() {
        return queue.space.words("taken", 0);
    }

    private Memory recent() {
        return queue.space.words("recent", 0);
    }
}

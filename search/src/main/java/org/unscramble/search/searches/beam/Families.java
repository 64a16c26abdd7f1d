package org.unscramble.search.searches.beam;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.unscramble.network.cpu.ThreadTeam;

/**
 * Which states of a beam descend from one state, {@link Beam#GENERATION} to twice as many depths before. A state that only looks
 * nearly solved has countless neighbours that do too. Without a limit they fill any beam, however wide, and it stalls.
 */
final class Families {

    /** For each state of the last layer, its ancestor in the layer that names the families, and in the one that will. */
    private int[] family = {0};

    private int[] nextFamily = {0};
    private int count = 1;
    private int nextCount = 1;
    private int depth;

    /** For each thread, room for one family's ranks. */
    private float[][] copies = {};

    /** Follows the beam to a new layer, whose states these edges made. */
    void descend(int[] edges, int size, int moves) {
        if (++depth % Beam.GENERATION == 0) {
            family = inherited(nextFamily, edges, size, moves);
            count = nextCount;
            nextFamily = IntStream.range(0, size).toArray();
            nextCount = size;
        } else {
            family = inherited(family, edges, size, moves);
            nextFamily = inherited(nextFamily, edges, size, moves);
        }
    }

    private static int[] inherited(int[] ofParents, int[] edges, int size, int moves) {
        int[] ofChildren = new int[size];
        Arrays.setAll(ofChildren, child -> ofParents[edges[child] / moves]);
        return ofChildren;
    }

    /**
     * Leaves each family its {@code most} least ranks, and makes the others infinite.
     *
     * @param each the ranks of one state
     * @return whether some family had more
     */
    boolean limit(float[] ranks, int each, int most, ThreadTeam team) {

        int[] starts = new int[count + 1];
        for (int own : family) {
            starts[own]++;
        }
        for (int own = 0; own < count; own++) {
            starts[own + 1] += starts[own];
        }
        int[] members = new int[family.length];
        for (int state = family.length - 1; state >= 0; state--) {
            members[--starts[family[state]]] = state;
        }
        int[] large = IntStream.range(0, count)
                .filter(own -> (long) (starts[own + 1] - starts[own]) * each > most)
                .toArray();
        AtomicBoolean hadMore = new AtomicBoolean();
        if (copies.length == 0) {
            copies = new float[team.size()][0];
        }
        team.run(new ThreadTeam.Job(large.length, (thread, index) -> {
            int[] own = Arrays.copyOfRange(members, starts[large[index]], starts[large[index] + 1]);
            if (copies[thread].length < own.length * each) {
                copies[thread] = new float[own.length * each];
            }
            if (keepLeast(own, ranks, each, most, copies[thread])) {
                hadMore.set(true);
            }
        }));
        return hadMore.get();
    }

    private static boolean keepLeast(int[] members, float[] ranks, int each, int most, float[] own) {
        for (int member = 0; member < members.length; member++) {
            int at = members[member] * each;
            System.arraycopy(ranks, at, own, member * each, each);
            Arrays.fill(ranks, at, at + each, Float.POSITIVE_INFINITY);
        }
        Ranks ordered = new Ranks(own, members.length * each, ThreadTeam.ALONE);
        for (int kept : ordered.takeLeast(most)) {
            ranks[members[kept / each] * each + kept % each] = ordered.rank(kept);
        }
        return !ordered.isEmpty();
    }
}

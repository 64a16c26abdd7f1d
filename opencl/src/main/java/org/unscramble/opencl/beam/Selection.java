package org.unscramble.opencl.beam;

import java.util.Optional;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Kernel.Report;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;

/** Finds the least ranks, of all or of each family, and lists what is flagged. kernels/common/keys.cl has the idea. */
record Selection(WorkQueue queue, Reports reports) {
    private static final int RANK_BITS = Integer.SIZE - 1;
    private static final int FLAGS_OF_A_GROUP = 16 * Kernel.GROUP;

    /** Each of so many states has {@code each} ranks, and its notes. */
    record Ranked(Memory ranks, int states, int each, Memory notes) {
        int count() {
            return states * each;
        }

        /** Enough for an index, and so many that the key is whole digits. */
        int indexBits() {
            int needed = RANK_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(count());
            return Math.min(Long.SIZE, (needed + Kernel.DIGIT_BITS - 1) / Kernel.DIGIT_BITS * Kernel.DIGIT_BITS)
                    - RANK_BITS;
        }
    }

    /** As {@link Beam#takeLeast}. The indices go into {@code taken}. */
    int takeLeast(Ranked ranked, int wanted, Memory taken) {
        Memory bounds = findBounds(ranked, Optional.empty(), 1, wanted, Report.RANKS_LEFT);
        Memory flags = flags(ranked.count());
        queue.run(Kernel.FLAG_LEAST, ranked.count(), ranked.count(), ranked.indexBits(), bounds, ranked.ranks, flags);
        return list(flags, ranked.count(), taken);
    }

    /** As {@link Beam#limitFamilies}, for families whose numbers are below {@code families}. */
    boolean limit(Ranked ranked, int families, int most) {
        // So many states have no more ranks than that.
        int allowed = most / ranked.each;
        int mostLarge = Math.min(families, ranked.states / (allowed + 1));
        if (mostLarge == 0) {
            return false;
        }
        Memory numbers = queue.space.words("families", families);
        queue.fill(numbers, 0, families, 0);
        reports.set(Report.NUMBERED, 0);
        queue.run(Kernel.COUNT_MEMBERS, ranked.states, ranked.states, ranked.notes, numbers);
        queue.run(Kernel.NUMBER_FAMILIES, families, families, allowed, numbers, reports.memory);
        Memory bounds = findBounds(ranked, Optional.of(numbers), mostLarge, most, Report.FAMILY_CUT);
        queue.run(
                Kernel.CUT_FAMILIES,
                ranked.count(),
                ranked.count(),
                ranked.each,
                ranked.notes,
                numbers,
                ranked.indexBits(),
                bounds,
                ranked.ranks);
        return reports.read().get(Report.FAMILY_CUT) != 0;
    }

    Memory flags(int count) {
        return queue.space.bytes("flags", count);
    }

    /** Writes the indices of the flags that are set, in their order, and returns their number. */
    int list(Memory flags, int count, Memory listed) {
        int groups = (count + FLAGS_OF_A_GROUP - 1) / FLAGS_OF_A_GROUP;
        Memory counts = queue.space.words("counts of flags", groups);
        queue.runGroups(Kernel.COUNT_FLAGS, groups, count, flags, counts);
        queue.runGroups(Kernel.SCAN_COUNTS, 1, groups, counts, reports.memory);
        queue.runGroups(Kernel.LIST_FLAGS, groups, count, flags, counts, listed);
        return reports.read().get(Report.LISTED);
    }

    /** For each family, the greatest of its {@code wanted} least keys. */
    private Memory findBounds(Ranked ranked, Optional<Memory> numbers, int families, int wanted, Report hasMore) {
        long digits = (long) families << Kernel.DIGIT_BITS;
        Memory bounds = queue.space.words("bounds", 2L * families);
        Memory missing = queue.space.words("missing", families);
        Memory counts = queue.space.words("counts of digits", digits);
        queue.fill(bounds, 0, 2L * families, 0);
        queue.fill(missing, 0, families, wanted);
        queue.fill(counts, 0, digits, 0);
        reports.set(hasMore, 0);
        for (int known = RANK_BITS + ranked.indexBits(); known > 0; known -= Kernel.DIGIT_BITS) {
            int shift = Math.max(0, known - Kernel.DIGIT_BITS);
            queue.runGroups(
                    Kernel.COUNT_DIGITS,
                    (ranked.count() + Kernel.RANK_BLOCK - 1) / Kernel.RANK_BLOCK,
                    ranked.count(),
                    ranked.ranks,
                    ranked.each,
                    numbers.isPresent(),
                    ranked.notes,
                    numbers.orElse(missing),
                    ranked.indexBits(),
                    shift,
                    bounds,
                    missing,
                    counts);
            queue.runGroups(Kernel.PICK_DIGIT, families, shift, counts, bounds, missing, hasMore, reports.memory);
        }
        return bounds;
    }
}

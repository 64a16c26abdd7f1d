package org.unscramble.opencl.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.unscramble.network.Adam;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.TwoSidedHeuristic;
import org.unscramble.search.searches.beam.Beam;
import org.unscramble.search.searches.beam.BeamSearch;

/** Every kernel, by the folder and the name of its file. All are one program, which depends on no puzzle, so drivers can cache it. */
public enum Kernel {
    SUM_ROWS("network"),
    MULTIPLY("network"),
    VALUE_HEAD("network"),
    FIRST_INTEGERS("network"),
    SECOND_INTEGERS("network"),
    READ_HEADS("network"),
    FIND_DELTAS("training"),
    ADD_COLUMNS("training"),
    ADAM("training"),
    LEVEL_LOGITS("training"),
    WALK("training"),
    LOCATE("puzzles"),
    ENCODE("puzzles"),
    INVERT("puzzles"),
    FIND_GOAL("beam"),
    DEAL("beam"),
    RANK("beam"),
    FLAG_EDGES("beam"),
    HASH_CANDIDATES("beam"),
    FLAG_NEW("beam"),
    GROW_RECENT("beam"),
    MAKE_CHILDREN("beam"),
    COUNT_MEMBERS("selection"),
    NUMBER_FAMILIES("selection"),
    COUNT_DIGITS("selection"),
    PICK_DIGIT("selection"),
    CUT_FAMILIES("selection"),
    FLAG_LEAST("selection"),
    COUNT_FLAGS("selection"),
    SCAN_COUNTS("selection"),
    LIST_FLAGS("selection");

    /** The items of every group: two warps, or one wavefront, and few enough for any device. */
    public static final int GROUP = 64;

    /** The side of the square of a product that one group makes. */
    public static final int TILE = 32;

    public static final int DIGIT_BITS = 11;

    /** The ranks whose digits one group counts. */
    public static final int RANK_BLOCK = 128 * GROUP;

    /** What follows a product. Each but the first ends with a ReLU, or with its slope. */
    public enum Finish {
        PLAIN,
        RELU,
        /** Adds the extra matrix before the terms. */
        ADD_FIRST,
        /** Adds it after them, which rounds differently. */
        ADD_LAST,
        /** Is 0 where the extra matrix is. */
        MASK
    }

    /** The ints by which a beam's kernels report to the host. */
    public enum Report {
        LEAST,
        SUSPECT,
        LISTED,
        NUMBERED,
        SKIPPED,
        RANKS_LEFT,
        FAMILY_CUT
    }

    private final String folder;

    Kernel(String folder) {
        this.folder = folder;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The whole program, with the constants that it shares with the CPU. */
    public static String source() {
        Map<String, Number> constants = new TreeMap<>(Map.of(
                "GROUP",
                GROUP,
                "TILE",
                TILE,
                "DIGITS",
                1 << DIGIT_BITS,
                "RANK_BLOCK",
                RANK_BLOCK,
                "LIFT",
                Beam.LIFT,
                "PARTITIONS",
                Beam.PARTITIONS,
                "MOST_OVERESTIMATE",
                Endgame.MOST_OVERESTIMATE,
                "MEAN_DECAY",
                Adam.MEAN_DECAY,
                "VARIANCE_DECAY",
                Adam.VARIANCE_DECAY,
                "EPSILON",
                Adam.EPSILON));
        constants.put("NEAR_TABLE_DEPTHS", TwoSidedHeuristic.NEAR_TABLE_DEPTHS);
        constants.put("RULED_OUT", TwoSidedHeuristic.RULED_OUT);
        number(Finish.values(), "", constants);
        number(Report.values(), "", constants);
        number(BeamSearch.Ranking.values(), "BY_", constants);
        StringBuilder source = new StringBuilder();
        constants.forEach((name, value) ->
                source.append("#define " + name + " " + value + (value instanceof Float ? "f\n" : "\n")));
        Stream.concat(
                        Stream.of("groups", "states", "recent", "keys").map(name -> "common/" + name),
                        Stream.of(values()).map(kernel -> kernel.folder + "/" + kernel.label()))
                .forEach(file -> source.append("#line 1 \"" + file + ".cl\"\n").append(text(file)));
        return source.toString();
    }

    @SuppressWarnings("EnumOrdinal") // The numbers live only as long as the program.
    static int numberOf(Enum<?> constant) {
        return constant.ordinal();
    }

    private static void number(Enum<?>[] all, String prefix, Map<String, Number> constants) {
        Stream.of(all).forEach(constant -> constants.put(prefix + constant.name(), numberOf(constant)));
    }

    private static String text(String file) {
        try (InputStream in = Objects.requireNonNull(
                Kernel.class.getResourceAsStream("/org/unscramble/opencl/kernels/" + file + ".cl"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

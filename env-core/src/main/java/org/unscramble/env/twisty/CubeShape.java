package org.unscramble.env.twisty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pieces of a cube of any size, and the ways to turn or mirror it whole. */
public final class CubeShape {
    /** Each kind of piece of the small cubes has so many stickers, and so many places for the first of a piece's. */
    public static final int PLACES = 24;

    public static final int CORNERS = 8;

    /** How far beyond the surface a window reaches, in half stickers. */
    private static final int MARGIN = 3;

    public final int side;
    public final List<String> solved;

    /**
     * The positions of each piece's stickers: corners, then edges, then the others. A slot's first side is on U or D, or
     * else on F or B, and the others follow clockwise. Stored models depend on this order.
     */
    public final List<int[]> slots;

    /** The 48 rotations and reflections, the identity first. Checkpoints with tied weights depend on their order. */
    public final List<int[]> symmetries = new ArrayList<>();

    /** The 24 ways to hold the cube, the identity first. */
    public final List<int[]> rotations = new ArrayList<>();

    /** For each position, its slot and its side there. */
    private final int[] slotOf;

    private final int[] sideOf;

    /** In half stickers from the cube's middle, where all of them are whole numbers. */
    private final List<Vector> middles;

    public CubeShape(Solid solid) {
        this.side = (int) Math.sqrt((double) solid.stickers.size() / solid.faces.size());
        this.solved = solid.solved();
        this.middles = solid.stickers.stream()
                .map(sticker -> sticker.middle().times(side).rounded())
                .toList();
        this.slots = slotsOf(solid.stickers);
        this.slotOf = new int[solved.size()];
        this.sideOf = new int[solved.size()];
        for (int slot = 0; slot < slots.size(); slot++) {
            for (int at = 0; at < slots.get(slot).length; at++) {
                slotOf[slots.get(slot)[at]] = slot;
                sideOf[slots.get(slot)[at]] = at;
            }
        }
        addSymmetries(IntStream.of(1, 0, 2, 3, 4, 5)
                .mapToObj(face -> solid.faces.get(face).normal())
                .toList());
    }

    /** The slots of the pieces with so many stickers. */
    public List<int[]> slotsWith(int stickers) {
        return slots.stream().filter(slot -> slot.length == stickers).toList();
    }

    /** Of a small cube's corner or edge sticker: its slot's number within its kind, times the kind's sides, plus its side. */
    public int placeOf(int position) {
        int sides = slots.get(slotOf[position]).length;
        return (slotOf[position] - (sides == 3 ? 0 : CORNERS)) * sides + sideOf[position];
    }

    /** The faces that meet at a slot, such as U, R and F. */
    public List<String> facesOf(int[] slot) {
        return IntStream.of(slot).mapToObj(solved::get).toList();
    }

    /** Face by face, the slots along each row, and then those along each column. */
    Stream<List<Integer>> lines() {
        return IntStream.range(0, CubeText.FACES.length() * 2 * side).mapToObj(line -> {
            int corner = line / (2 * side) * side * side;
            boolean isRow = line % (2 * side) < side;
            return IntStream.range(0, side)
                    .mapToObj(step -> slotOf[corner + (isRow ? line % side * side + step : step * side + line % side)])
                    .toList();
        });
    }

    /** With the stickers on the surface of a grid: for each, the one at each offset of the 3×3×3 window around it, or -1. */
    public int[][] neighbourhoods() {
        List<Vector> points =
                middles.stream().map(middle -> middle.plus(1, outwards(middle))).toList();
        List<Integer> cells = points.stream().map(this::cellAt).toList();
        return points.stream()
                .map(point -> IntStream.range(0, 3 * 3 * 3)
                        .mapToObj(
                                offset -> new Vector(Math.floorDiv(offset, 9) - 1, offset / 3 % 3 - 1, offset % 3 - 1))
                        .mapToInt(offset -> cells.indexOf(cellAt(point.plus(2, offset))))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Numbers the points with whole coordinates in and around the cube. */
    private int cellAt(Vector point) {
        int span = 2 * (side + MARGIN) + 1;
        return (int) ((point.x() * span + point.y()) * span + point.z()) + span * span * span / 2;
    }

    private Vector outwards(Vector middle) {
        return new Vector((int) (middle.x() / side), (int) (middle.y() / side), (int) (middle.z() / side));
    }

    private List<int[]> slotsOf(List<Solid.Sticker> stickers) {
        Map<Integer, List<Integer>> ofPiece = IntStream.range(0, stickers.size())
                .boxed()
                .sorted(Comparator.comparingInt(position -> "UDFBRL".indexOf(solved.get(position))))
                .collect(Collectors.groupingBy(
                        position -> cellAt(middles.get(position).plus(-1, outwards(middles.get(position))))));
        return ofPiece.values().stream()
                .map(sides -> sides.size() == 3
                                && middles.get(sides.get(0))
                                                .cross(middles.get(sides.get(1)))
                                                .dot(middles.get(sides.get(2)))
                                        > 0
                        ? List.of(sides.get(0), sides.get(2), sides.get(1))
                        : sides)
                .map(sides -> sides.stream().mapToInt(Integer::intValue).toArray())
                .sorted(Comparator.<int[]>comparingInt(slot -> -slot.length).thenComparingInt(slot -> slot[0]))
                .toList();
    }

    private void addSymmetries(List<Vector> axes) {
        int[] positionAt = new int[2 * cellAt(Vector.ZERO) + 1];
        IntStream.range(0, middles.size()).forEach(position -> positionAt[cellAt(middles.get(position))] = position);
        for (Vector x : axes) {
            for (Vector y : axes) {
                for (Vector z : axes) {
                    double handedness = x.cross(y).dot(z);
                    if (handedness != 0) {
                        int[] motion = new int[middles.size()];
                        for (int position = 0; position < motion.length; position++) {
                            Vector from = middles.get(position);
                            motion[position] = positionAt[cellAt(new Vector(from.dot(x), from.dot(y), from.dot(z)))];
                        }
                        symmetries.add(motion);
                        if (handedness > 0) {
                            rotations.add(motion);
                        }
                    }
                }
            }
        }
    }
}

package org.unscramble.env.permutation;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.unscramble.env.Permutations;

/**
 * How labels become a state: one byte for each slot, with the number of its value. Orbits that never change take none.
 */
public final class Packing {
    private static final int NO_CELL = -1;
    /** A value that does not fit a byte takes two digits of this base. */
    private static final int BASE = 64;

    private static final int BYTE_VALUES = 256;

    public final List<Orbit> orbits;
    final List<String> solved;

    /** One byte of a state. It holds its slot's value divided by {@code unit}, modulo {@code values}. */
    public record Cell(Orbit orbit, int slot, int unit, int values) {}

    public final List<Cell> cells = new ArrayList<>();

    /** For each byte, its first input. The last entry is the number of inputs. */
    final int[] firstInputs;

    /** For each position, the first byte of its slot, and its place among that slot's positions. */
    private final int[] cellOf;

    private final int[] sideOf;

    public Packing(List<String> solved, List<int[]> motions) {
        this.solved = solved;
        this.orbits = Orbit.allOf(solved, motions);
        this.cellOf = new int[solved.size()];
        Arrays.fill(cellOf, NO_CELL);
        this.sideOf = new int[solved.size()];
        List<Orbit> changing =
                orbits.stream().filter(orbit -> orbit.values.size() > 1).toList();
        // A state has at least one byte.
        (changing.isEmpty() ? orbits.subList(0, 1) : changing).forEach(this::addCells);
        this.firstInputs = new int[cells.size() + 1];
        for (int cell = 0; cell < cells.size(); cell++) {
            firstInputs[cell + 1] = firstInputs[cell] + cells.get(cell).values();
        }
    }

    private void addCells(Orbit orbit) {
        for (int slot = 0; slot < orbit.slots.size(); slot++) {
            int[] positions = orbit.slots.get(slot);
            for (int side = 0; side < positions.length; side++) {
                cellOf[positions[side]] = cells.size();
                sideOf[positions[side]] = side;
            }
            cells.addAll(
                    orbit.values.size() <= BYTE_VALUES
                            ? List.of(new Cell(orbit, slot, 1, orbit.values.size()))
                            : List.of(new Cell(orbit, slot, 1, BASE), new Cell(orbit, slot, BASE, BASE)));
        }
    }

    /** A byte's own values. */
    FeatureTables.Reading values(int cell) {
        return new FeatureTables.Reading(cell, Permutations.identity(cells.get(cell).values));
    }

    /** A function of the labels at some positions of one slot, which has one byte or none. */
    public FeatureTables.Reading reading(int[] positions, ToIntFunction<List<String>> number) {
        boolean isFixed = cellOf[positions[0]] == NO_CELL;
        int cell = isFixed ? 0 : cellOf[positions[0]];
        int[] numbers = new int[cells.get(cell).values];
        String[] labels = new String[positions.length];
        for (int value = 0; value < numbers.length; value++) {
            for (int at = 0; at < labels.length; at++) {
                labels[at] = isFixed
                        ? solved.get(positions[at])
                        : cells.get(cell).orbit.values.get(value).get(sideOf[positions[at]]);
            }
            numbers[value] = number.applyAsInt(List.of(labels));
        }
        return new FeatureTables.Reading(cell, numbers);
    }

    /** A slot whose labels no moves can bring there, or whose piece is there once too often. */
    public record Misfit(int[] positions, boolean isRepeated) {}

    /** The positions of a piece that these labels have once too often, unless an earlier one is wrong. */
    public Optional<int[]> repeatedPiece(List<String> labels) {
        return misfit(labels).filter(Misfit::isRepeated).map(Misfit::positions);
    }

    public Optional<Misfit> misfit(List<String> labels) {
        for (Orbit orbit : orbits) {
            int[] spare = new int[orbit.values.size()];
            for (int slot = 0; slot < orbit.slots.size(); slot++) {
                spare[orbit.kindOf(orbit.numberOf(orbit.labelsAt(slot, solved)))]++;
            }
            for (int slot = 0; slot < orbit.slots.size(); slot++) {
                int value = orbit.numberOf(orbit.labelsAt(slot, labels));
                if (value < 0 || --spare[orbit.kindOf(value)] < 0) {
                    return Optional.of(new Misfit(orbit.slots.get(slot), value >= 0));
                }
            }
        }
        return Optional.empty();
    }

    /** For labels without a misfit. */
    public byte[] pack(List<String> labels) {
        byte[] state = new byte[cells.size()];
        for (int at = 0; at < state.length; at++) {
            Cell cell = cells.get(at);
            state[at] = (byte) (cell.orbit.numberOf(cell.orbit.labelsAt(cell.slot, labels)) / cell.unit % cell.values);
        }
        return state;
    }

    /** The value of the slot to which this byte belongs. */
    public int valueAt(int cell, byte[] states, int at) {
        int first = at + cell - (cells.get(cell).unit == 1 ? 0 : 1);
        return (states[first] & 0xFF)
                + (cells.get(cell).orbit.values.size() > BYTE_VALUES ? BASE * states[first + 1] : 0);
    }

    /** Whether at most so many of a state's labels are not the solved puzzle's. */
    public boolean differsInAtMost(int most, byte[] states, int at) {
        int left = most;
        for (int index = 0; index < cells.size() && left >= 0; index++) {
            Cell cell = cells.get(index);
            List<String> shown = cell.orbit.values.get(valueAt(index, states, at));
            int[] positions = cell.orbit.slots.get(cell.slot);
            for (int side = 0; side < positions.length && cell.unit == 1; side++) {
                left -= shown.get(side).equals(solved.get(positions[side])) ? 0 : 1;
            }
        }
        return left >= 0;
    }

    public List<String> unpack(byte[] state) {
        List<String> labels = new ArrayList<>(solved);
        for (int at = 0; at < state.length; at++) {
            Cell cell = cells.get(at);
            cell.orbit.put(cell.slot, cell.orbit.values.get(valueAt(at, state, 0)), labels);
        }
        return labels;
    }

    /** For a motion that the moves can make. */
    StateMap mapOf(int[] motion) {
        return mapOf(motion, UnaryOperator.identity());
    }

    /** For a motion that takes slots to slots, after which each label is renamed. */
    StateMap mapOf(int[] motion, UnaryOperator<String> renamed) {
        int[] sources = new int[cells.size()];
        byte[][] values = new byte[cells.size()][];
        Map<List<Object>, byte[]> rows = new HashMap<>();
        for (int at = 0; at < cells.size(); at++) {
            Cell cell = cells.get(at);
            int[] reached = Permutations.compose(cell.orbit.slots.get(cell.slot), motion);
            int[] twist = Permutations.compose(reached, sideOf);
            int target = cellOf[reached[0]] + (cell.unit == 1 ? 0 : 1);
            sources[target] = at;
            values[target] = rows.computeIfAbsent(
                    List.of(cell.orbit, IntBuffer.wrap(twist)),
                    key -> images(cell, twist, renamed, cells.get(target).orbit));
        }
        return new StateMap(sources, values);
    }

    private static byte[] images(Cell cell, int[] twist, UnaryOperator<String> renamed, Orbit target) {
        byte[] row = new byte[cell.values];
        String[] image = new String[twist.length];
        for (int value = 0; value < row.length; value++) {
            for (int side = 0; side < twist.length; side++) {
                image[twist[side]] = renamed.apply(cell.orbit.values.get(value).get(side));
            }
            row[value] = (byte) target.numberOf(Arrays.asList(image));
        }
        return row;
    }

    /** The number of values of all bytes together. */
    public int inputs() {
        return firstInputs[cells.size()];
    }

    public int stateBytes() {
        return cells.size();
    }
}

package org.unscramble.env.tiles;

import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.env.tiles.Window.Step;
import org.unscramble.env.tiles.WindowPatterns.Place;

/**
 * The flat tables from which windows are read. A <em>view</em> is the digits that all cells of the board or of the goal show at
 * one reach, and a <em>slot</em> holds one digit of one view.
 */
final class WindowLayout {
    static final int DIGIT_BITS = 8;
    static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    final int views;
    final char[] numbers;

    /** For each input of {@code tiles}, and each view in turn: the slot that it sets, above the bits of its digit there. */
    final int[] shown;

    private final int cells;
    private final int sides;
    private final WindowPatterns patterns;
    private final List<Integer> reaches;

    /** For each place of the board's side in turn: its start, the base of its digits, and its slots. */
    private final int[] pairs;

    private final int[] squares;

    WindowLayout(WindowSet set, int rows, int columns) {
        this.cells = rows * columns;
        this.sides = set.sides();
        this.patterns = new WindowPatterns(set, rows, columns);
        this.numbers = patterns.numbers;
        this.reaches = set.windows().stream().map(Window::reach).distinct().toList();
        this.views = sides * reaches.size();
        this.shown = new int[cells * cells * views];
        for (int i = 0; i < shown.length; i++) {
            shown[i] = shown(i / views / cells, i / views % cells, i % views, columns);
        }
        this.pairs = flat(2);
        this.squares = flat(4);
    }

    /** With those of {@code tiles}. */
    int inputs() {
        return cells * cells + sides * patterns.count;
    }

    int active() {
        return cells + sides * patterns.places.size();
    }

    int slots() {
        return views * cells;
    }

    /** The input of pattern number 0, on a slot's side. */
    int firstInput(int slot) {
        return cells * cells + slot / slotsOfASide() * patterns.count;
    }

    /** Puts the digits of one input of {@code tiles} in their slots. */
    void show(int input, int[] digits) {
        for (int i = input * views, end = i + views; i < end; i++) {
            digits[shown[i] >>> DIGIT_BITS] = shown[i] & DIGIT_MASK;
        }
    }

    /** After the inputs of {@code tiles}, which start at {@code at}, writes those of all places. */
    void addPatterns(int[] features, int at) {
        int[] digits = new int[slots()];
        for (int cell = 0; cell < cells; cell++) {
            show(features[at + cell], digits);
        }
        int next = at + cells;
        for (int side = 0; side < digits.length; side += slotsOfASide()) {
            int first = firstInput(side);
            for (int i = 0; i < pairs.length; i += 4) {
                int pattern = digits[side + pairs[i + 2]] * pairs[i + 1] + digits[side + pairs[i + 3]];
                features[next++] = first + numbers[pairs[i] + pattern];
            }
            for (int i = 0; i < squares.length; i += 6) {
                int pattern = 0;
                for (int cell = 2; cell < 6; cell++) {
                    pattern = pattern * squares[i + 1] + digits[side + squares[i + cell]];
                }
                features[next++] = first + numbers[squares[i] + pattern];
            }
        }
    }

    /**
     * For each place of this size that covers a slot: its start, what that slot's digit is worth in it, and then each of its
     * other slots with its worth.
     */
    int[] covering(int slot, int size) {
        int side = slot - slot % slotsOfASide();
        IntStream.Builder found = IntStream.builder();
        for (Place place : patterns.places) {
            int[] cellsOfPlace = place.cells();
            for (int own = 0; own < size && cellsOfPlace.length == size; own++) {
                if (cellsOfPlace[own] == slot % cells && side + slotOf(place, own) == slot) {
                    found.add(place.start()).add(place.window().worth(own));
                    for (int other = (own + 1) % size; other != own; other = (other + 1) % size) {
                        found.add(side + slotOf(place, other))
                                .add(place.window().worth(other));
                    }
                }
            }
        }
        return found.build().toArray();
    }

    private int shown(int cell, int tile, int view, int columns) {
        int reach = reaches.get(view % reaches.size());
        int home = (tile + cells - 1) % cells;
        int from = view < reaches.size() ? cell : home;
        int to = cell + home - from;
        Step way = new Step(to / columns - from / columns, to % columns - from % columns);
        return (view * cells + from) << DIGIT_BITS | (tile == 0 ? Window.digits(reach) - 1 : Window.digit(way, reach));
    }

    private int slotsOfASide() {
        return reaches.size() * cells;
    }

    /** On the board's side. */
    private int slotOf(Place place, int cell) {
        return reaches.indexOf(place.window().reach()) * cells + place.cells()[cell];
    }

    private int[] flat(int size) {
        return patterns.places.stream()
                .filter(place -> place.cells().length == size)
                .flatMapToInt(place -> IntStream.concat(
                        IntStream.of(place.start(), Window.digits(place.window().reach())),
                        IntStream.range(0, size).map(cell -> slotOf(place, cell))))
                .toArray();
    }
}

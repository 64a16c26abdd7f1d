package org.unscramble.env.tiles;

import java.util.List;

/**
 * The windows of one encoding. Each is a pair or a square. Models depend on every detail.
 *
 * @param seesBorders whether a pattern at a border of the board is another than the same one elsewhere
 * @param sides 1 if the windows lie on the board alone. With 2 they also lie on the goal, where a cell shows the way to its tile.
 */
record WindowSet(String name, List<Window> windows, boolean seesBorders, int sides) {
    static final WindowSet SINGLE = new WindowSet(
            "windows",
            List.of(Window.pair(2, 0, 1), Window.pair(2, 1, 1), Window.pair(2, 0, 2), Window.square(1)),
            false,
            1);

    static final WindowSet DOUBLE = new WindowSet(
            "double-windows", List.of(Window.pair(3, 0, 1), Window.pair(3, 0, 2), Window.square(1)), true, 2);
}

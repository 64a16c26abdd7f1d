package org.unscramble.env.tiles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.parameters.Values;
import org.unscramble.env.views.Look;

public final class TilesFactory implements Puzzles.Factory {
    private static final Pattern RECTANGLE = Pattern.compile("tiles([0-9]{1,4})x([0-9]{1,4})");
    private static final int LONGEST_SIDE = 10;

    private record Parameters(Optional<String> goal) {}

    @Override
    public List<String> names() {
        return IntStream.rangeClosed(3, 7)
                .mapToObj(side -> "puzzle" + (side * side - 1))
                .toList();
    }

    @Override
    public boolean takes(String name, Map<String, String> parameters) {
        return names().contains(name) || RECTANGLE.matcher(name).matches();
    }

    @Override
    public Look look(String name) {
        SlidingTiles tiles = (SlidingTiles) create(name, Map.of());
        return () -> Map.of("kind", "tiles", "rows", tiles.rows, "columns", tiles.columns);
    }

    @Override
    public Puzzle create(String name, Map<String, String> parameters) {
        Matcher sides = RECTANGLE.matcher(name);
        int rows = sides.matches() ? Integer.parseInt(sides.group(1)) : 3 + names().indexOf(name);
        int columns = sides.matches() ? Integer.parseInt(sides.group(2)) : rows;
        if (Math.min(rows, columns) < 2 || Math.max(rows, columns) > LONGEST_SIDE) {
            throw new InvalidInputException(
                    "a board of tiles has 2 to " + LONGEST_SIDE + " rows and columns, and " + name + " does not");
        }
        SlidingTiles usual = new SlidingTiles(rows, columns);
        return Values.bindAll(name, parameters, Parameters.class)
                .goal()
                .map(goal -> goal.contains(PartialGoal.ANY) ? TileGoals.of(usual, goal) : usual.withGoal(goal))
                .orElse(usual);
    }
}

package org.unscramble.env.tiles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.Family;
import org.unscramble.env.Puzzle;
import org.unscramble.env.parameters.Values;

public final class TilesFamily implements Family {
    private record Parameters(Optional<String> goal) {}

    @Override
    public List<String> names() {
        return IntStream.rangeClosed(3, 7)
                .mapToObj(side -> "puzzle" + (side * side - 1))
                .toList();
    }

    @Override
    public Puzzle create(String name, Map<String, String> parameters) {
        SlidingTiles usual = new SlidingTiles(3 + names().indexOf(name));
        return Values.bindAll(name, parameters, Parameters.class)
                .goal()
                .map(usual::withGoal)
                .orElse(usual);
    }
}

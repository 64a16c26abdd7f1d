package org.unscramble.env.lights;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.parameters.Values;
import org.unscramble.env.views.Look;

public final class LightsFactory implements Puzzles.Factory {
    private record Parameters(Optional<String> goal) {}

    @Override
    public List<String> names() {
        return IntStream.rangeClosed(3, 7).mapToObj(side -> "lightsout" + side).toList();
    }

    @Override
    public Look look(String name) {
        return () -> Map.of("kind", "lights", "side", 3 + names().indexOf(name));
    }

    @Override
    public Puzzle create(String name, Map<String, String> parameters) {
        LightsOut usual = new LightsOut(3 + names().indexOf(name));
        return Values.bindAll(name, parameters, Parameters.class)
                .goal()
                .map(goal -> LightGoals.of(usual, goal))
                .orElse(usual);
    }
}

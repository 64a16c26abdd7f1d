package org.unscramble.env.sokoban;

import java.util.List;
import java.util.Map;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.parameters.Values;
import org.unscramble.env.views.Look;

public final class SokobanFactory implements Puzzles.Factory {
    @Override
    public List<String> names() {
        return List.of("sokoban");
    }

    @Override
    public Look look(String name) {
        return () -> Map.of("kind", "sokoban");
    }

    @Override
    public Puzzle create(String name, Map<String, String> parameters) {
        Values.bindAll(name, parameters, Puzzles.Factory.NoParameters.class);
        return new Sokoban();
    }
}

package org.unscramble.env.sokoban;

import java.util.List;
import java.util.Map;
import org.unscramble.env.Family;
import org.unscramble.env.Look;
import org.unscramble.env.Puzzle;
import org.unscramble.env.parameters.Values;

public final class SokobanFamily implements Family {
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
        Values.bindAll(name, parameters, Family.NoParameters.class);
        return new Sokoban();
    }
}

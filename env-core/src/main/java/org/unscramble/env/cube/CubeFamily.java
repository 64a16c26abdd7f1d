package org.unscramble.env.cube;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unscramble.env.Family;
import org.unscramble.env.Look;
import org.unscramble.env.PartialGoal;
import org.unscramble.env.Puzzle;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.twisty.TwistyFamily;

public final class CubeFamily implements Family {
    /** {@code moves} names the faces that may turn, such as R,U. */
    record Parameters(
            @Key(
                    oneOf = {"quarter", "half"},
                    otherwise = "quarter")
            String metric,

            Optional<String> moves,
            Optional<String> faceOrder,
            Optional<String> goal) {}

    @Override
    public List<String> names() {
        return List.of("cube2", "cube3");
    }

    @Override
    public Look look(String name) {
        return new TwistyFamily().look(name);
    }

    @Override
    public Puzzle create(String name, Map<String, String> parameters) {
        boolean isPartial = parameters.getOrDefault("goal", "").contains(PartialGoal.ANY);
        if (isPartial || !MoveSet.areFaces(parameters.getOrDefault("moves", "U"))) {
            return new TwistyFamily().create(name, parameters);
        }
        return new Cube(name.equals("cube2") ? Size.TWO : Size.THREE, parameters);
    }
}

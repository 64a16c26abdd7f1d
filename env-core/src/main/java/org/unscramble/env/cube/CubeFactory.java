package org.unscramble.env.cube;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.parameters.Values;
import org.unscramble.env.twisty.CubeShape;
import org.unscramble.env.twisty.CubeText;
import org.unscramble.env.twisty.Twisty;
import org.unscramble.env.twisty.TwistyFactory;
import org.unscramble.env.views.Look;

/** The 2×2×2 and the 3×3×3. With slices, wide turns or a partial goal they are made like the larger cubes. */
public final class CubeFactory implements Puzzles.Factory {
    @Override
    public List<String> names() {
        return List.of("cube2", "cube3");
    }

    @Override
    public Look look(String name) {
        return new TwistyFactory().look(name);
    }

    @Override
    public Puzzle create(String name, Map<String, String> given) {
        TwistyFactory.Parameters parameters = Values.bindAll(name, given, TwistyFactory.Parameters.class);
        if (parameters.goal().orElse("").contains(PartialGoal.ANY)
                || !FaceTurns.areFaces(parameters.moves().orElse("U"))) {
            return new TwistyFactory().create(name, given);
        }
        Twisty twisty = Twisty.named(name).orElseThrow();
        CubeShape shape = new CubeShape(twisty.solid());
        FaceTurns turns = new FaceTurns(twisty, parameters.metric(), parameters.moves());
        CubeText text = new CubeText(shape.side, parameters.faceOrder().orElse(CubeText.FACES));
        Optional<Stickers> goal = parameters.goal().map(written -> new Stickers(shape, text.read(written)));
        // This refuses a goal that cannot be assembled.
        goal.ifPresent(Stickers::motion);
        return new SmallCube(
                new PuzzleSpec(name, given), shape, turns, cube -> new CubeNotation(cube, shape, turns, text, goal));
    }
}

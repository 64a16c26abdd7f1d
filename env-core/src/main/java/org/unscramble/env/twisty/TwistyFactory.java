package org.unscramble.env.twisty;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Values;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.Geometry;
import org.unscramble.env.permutation.MoveChoice;
import org.unscramble.env.permutation.goals.PermutationPuzzles;
import org.unscramble.env.permutation.notation.Vocabulary;
import org.unscramble.env.views.Look;

/** It also makes the small cubes, where their moves or their goal are beyond those of their own factory. */
public final class TwistyFactory implements Puzzles.Factory {
    /** {@code moves} names the layers that may turn, such as R,U. */
    public record Parameters(
            @Key(
                    oneOf = {"quarter", "half"},
                    otherwise = "quarter")
            String metric,

            Optional<String> moves,
            Optional<String> faceOrder,
            Optional<String> goal) {}

    @Override
    public List<String> names() {
        return List.of("cube4", "cube5", "pyraminx", "skewb", "megaminx");
    }

    @Override
    public Look look(String name) {
        return new TwistyLook(name, Twisty.named(name).orElseThrow());
    }

    @Override
    public Puzzle create(String name, Map<String, String> given) {
        Parameters parameters = Values.bindAll(name, given, Parameters.class);
        Twisty twisty = Twisty.named(name).orElseThrow();
        if (!twisty.isACube() && parameters.faceOrder().isPresent()) {
            throw new InvalidInputException("only cubes take another order of their faces");
        }
        Vocabulary vocabulary = twisty.vocabulary();
        List<String> solved = twisty.solid().solved();
        MoveChoice choice = new MoveChoice(parameters.metric(), parameters.moves());
        Map<String, int[]> moves = choice.among(vocabulary, twisty.moves());
        List<int[]> usual = twisty.moves().stream().map(vocabulary::motionOf).toList();
        Colours ofUsual = new Colours(solved, usual);
        boolean keepsItsGrip = ofUsual.hasFixedStickers()
                && ofUsual.fixed()
                        .allMatch(position -> moves.values().stream().allMatch(motion -> motion[position] == position));
        List<int[]> rotations = twisty.isACube() && !keepsItsGrip
                ? Stream.of("x", "y").map(vocabulary::motionOf).toList()
                : List.of();

        FaceletDialect dialect = new FaceletDialect(
                name,
                twisty.solid(),
                vocabulary,
                rotations.isEmpty() || !ofUsual.hasFixedStickers()
                        ? ofUsual
                        : new Colours(
                                solved,
                                Stream.concat(
                                                usual.stream(),
                                                Stream.of("2R", "2U", "2F").map(vocabulary::motionOf))
                                        .toList()),
                twisty.text(parameters.faceOrder().orElse(CubeText.FACES)),
                twisty.isACube()
                        && parameters.metric().equals("quarter")
                        && moves.keySet().stream().noneMatch(move -> move.endsWith("2")),
                Map.of());
        List<Map<String, String>> recolourings = recolourings(solved, rotations);
        Optional<Geometry> geometry =
                rotations.isEmpty() ? Optional.empty() : Optional.of(CubeFeatures.ofLayers(twisty.solid()));
        return new PermutationPuzzles(
                        new PuzzleSpec(name, choice.variant(twisty.moves())),
                        new Definition(solved, moves, recolourings, geometry),
                        dialect)
                .create(parameters.goal());
    }

    /** All that these rotations and their products make of the faces. */
    private static List<Map<String, String>> recolourings(List<String> solved, List<int[]> rotations) {
        List<List<String>> held = new ArrayList<>(rotations.isEmpty() ? List.of() : List.of(solved));
        for (int known = 0; known < held.size(); known++) {
            for (int[] rotation : rotations) {
                List<String> turned = Definition.moved(held.get(known), rotation);
                if (!held.contains(turned)) {
                    held.add(turned);
                }
            }
        }
        return held.stream()
                .map(labels -> IntStream.range(0, labels.size())
                        .boxed()
                        .collect(Collectors.toMap(labels::get, solved::get, (first, same) -> first)))
                .toList();
    }
}

package org.unscramble.env.twisty;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.Orbit;
import org.unscramble.env.permutation.Packing;
import org.unscramble.env.permutation.notation.ScrambleParser;
import org.unscramble.env.permutation.notation.Vocabulary;
import org.unscramble.env.views.Look;

/** The stickers' outlines, the layers that a hand can turn, and the pieces. */
record TwistyLook(String name, Twisty twisty) implements Look {
    @Override
    public Map<String, Object> facts() {
        Solid solid = twisty.solid();
        Vocabulary vocabulary = twisty.vocabulary();
        List<String> byHand = Stream.concat(
                        twisty.moves().stream(),
                        Stream.of("DLBMES".split("", -1))
                                .filter(move ->
                                        twisty.isACube() && twisty.turns().containsKey(move)))
                .distinct()
                .toList();
        List<Orbit> orbits = new Packing(
                        solid.solved(),
                        byHand.stream().map(vocabulary::motionOf).toList())
                .orbits;
        return Map.of(
                "kind", "twisty",
                "side", twisty.text(CubeText.FACES).map(CubeText::side).orElse(0),
                "faces",
                        solid.faces.stream()
                                .map(face -> Map.of(
                                        "name",
                                        face.name(),
                                        "normal",
                                        coordinates(face.normal()),
                                        "down",
                                        coordinates(face.down()),
                                        "right",
                                        coordinates(face.right())))
                                .toList(),
                "stickers",
                        solid.stickers.stream()
                                .map(sticker -> sticker.corners().stream()
                                        .map(TwistyLook::coordinates)
                                        .toList())
                                .toList(),
                "turns", byHand.stream().map(move -> turn(move, vocabulary)).toList(),
                "orbits",
                        orbits.stream()
                                .map(orbit -> Map.of("slots", orbit.slots, "values", orbit.values))
                                .toList());
    }

    @Override
    public List<String> stickers(String text, boolean isScramble) {
        return isScramble
                ? Definition.moved(
                        twisty.solid().solved(),
                        ScrambleParser.parse(text, twisty.vocabulary()).motion())
                : FaceletDialect.symbols(text, name, twisty.solid(), twisty.text(CubeText.FACES));
    }

    private Map<String, Object> turn(String move, Vocabulary vocabulary) {
        Solid.Turn turn = Objects.requireNonNull(twisty.turns().get(move)).get(0);
        return Map.of(
                "name",
                move,
                "axis",
                coordinates(turn.axis()),
                "order",
                turn.order(),
                "from",
                turn.from(),
                "to",
                turn.to(),
                "motion",
                vocabulary.motionOf(move));
    }

    private static double[] coordinates(Vector point) {
        return DoubleStream.of(point.x(), point.y(), point.z())
                .map(coordinate -> Math.rint(1e4 * coordinate) / 1e4)
                .toArray();
    }
}

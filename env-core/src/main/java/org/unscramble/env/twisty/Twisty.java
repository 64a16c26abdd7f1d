package org.unscramble.env.twisty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.permutation.notation.LayerNames;
import org.unscramble.env.permutation.notation.Vocabulary;
import org.unscramble.env.twisty.Solid.Face;
import org.unscramble.env.twisty.Solid.Plane;
import org.unscramble.env.twisty.Solid.Turn;

/**
 * The geometry of each puzzle, and the names of its turns.
 *
 * @param turns for each name that a scramble may use, the turns that it makes one after another
 * @param moves the names that solutions use
 */
public record Twisty(Solid solid, Map<String, List<Turn>> turns, List<String> moves) {
    private static final Vector UP = new Vector(0, 1, 0);
    private static final Vector RIGHT = new Vector(1, 0, 0);
    private static final Vector FRONT = new Vector(0, 0, 1);
    private static final Vector DOWN = UP.times(-1);

    private static final List<Face> OF_A_CUBE = List.of(
            new Face("U", UP, FRONT),
            new Face("R", RIGHT, DOWN),
            new Face("F", FRONT, DOWN),
            new Face("D", DOWN, FRONT.times(-1)),
            new Face("L", RIGHT.times(-1), DOWN),
            new Face("B", FRONT.times(-1), DOWN));

    /** Empty for a name that is no such puzzle's. */
    public static Optional<Twisty> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "cube2", "cube3", "cube4", "cube5" -> cube(name.charAt("cube".length()) - '0');
                    case "pyraminx" -> pyraminx();
                    case "skewb" -> skewb();
                    case "megaminx" -> megaminx();
                    default -> null;
                });
    }

    /** The small cubes turn their faces, and are named by the stickers that then stay in place. The others turn every layer. */
    private static Twisty cube(int side) {
        Map<String, List<Turn>> turns = new LinkedHashMap<>();
        List<String> moves = new ArrayList<>();
        List<Plane> cuts = new ArrayList<>();
        for (int layer = 1; layer < side; layer++) {
            double depth = 1 - 2.0 * layer / side;
            OF_A_CUBE.subList(0, 3).forEach(face -> cuts.add(new Plane(face.normal(), depth)));
        }
        for (Face face : OF_A_CUBE) {
            List<Turn> wide = new ArrayList<>();
            for (int layer = 1; layer <= side; layer++) {
                double outer = layer == 1 ? 2 : 1 - 2.0 * (layer - 1) / side;
                Turn turn = new Turn(face.normal(), 4, layer == side ? -2 : 1 - 2.0 * layer / side, outer);
                String name = (layer == 1 ? "" : layer) + face.name();
                wide.add(turn);
                turns.put(name, List.of(turn));
                turns.put(layer + face.name() + "w", List.copyOf(wide));
                turns.put(layer + face.name().toLowerCase(Locale.ROOT), List.copyOf(wide));
                boolean isNear = "URF".contains(face.name());
                if (side > 3 ? 2 * layer <= side + (isNear ? 1 : 0) : layer == 1 && (side == 3 || isNear)) {
                    moves.add(name);
                }
            }
            turns.putAll(LayerNames.ofRanges(face.name(), wide));
            turns.put(face.name() + "w", List.copyOf(wide.subList(0, 2)));
            turns.put(face.name().toLowerCase(Locale.ROOT), List.copyOf(wide.subList(0, 2)));
            turns.put(face.name() + "v", List.of(wide.get(0).whole()));
        }
        for (int axis = 0; axis < 3; axis++) {
            turns.put("xyz".substring(axis, axis + 1), Objects.requireNonNull(turns.get("RUF".charAt(axis) + "v")));
            if (side % 2 == 1) {
                turns.put(
                        "MES".substring(axis, axis + 1),
                        Objects.requireNonNull(turns.get((side + 1) / 2 + "LDF".substring(axis, axis + 1))));
            }
        }
        return new Twisty(new Solid(OF_A_CUBE, cuts, Solid.BY_ROWS), turns, moves);
    }

    /** A capital turns two layers at a corner, and a small letter its tip. */
    private static Twisty pyraminx() {
        Vector back = new Vector(0, -1.0 / 3, -Math.sqrt(8) / 3);
        Vector right = back.turned(UP, 2 * Math.PI / 3);
        Vector left = back.turned(UP, -2 * Math.PI / 3);
        List<Face> faces = List.of(
                new Face("F", back.times(-1), DOWN),
                new Face("R", left.times(-1), DOWN),
                new Face("L", right.times(-1), DOWN),
                new Face("D", DOWN, FRONT));
        Map<String, List<Turn>> turns = new LinkedHashMap<>();
        List<Plane> cuts = new ArrayList<>();
        List<Vector> corners = List.of(UP, left, right, back);
        for (int turn = 0; turn < 2 * corners.size(); turn++) {
            Plane cut = new Plane(corners.get(turn % corners.size()), turn < corners.size() ? 1.0 / 3 : 5.0 / 3);
            cuts.add(cut);
            turns.put("ULRBulrb".substring(turn, turn + 1), List.of(Turn.beyond(cut.normal(), 3, cut.distance())));
        }
        return new Twisty(new Solid(faces, cuts, Solid.BY_ROWS), turns, List.copyOf(turns.keySet()));
    }

    /** The WCA's four turns leave the corner between U, F and R in place. */
    private static Twisty skewb() {
        Map<String, List<Turn>> turns = new LinkedHashMap<>();
        List<Plane> cuts = new ArrayList<>();
        List<Vector> corners =
                List.of(new Vector(-1, 1, -1), new Vector(-1, -1, 1), new Vector(1, -1, -1), new Vector(-1, -1, -1));
        for (int corner = 0; corner < corners.size(); corner++) {
            cuts.add(new Plane(corners.get(corner).unit(), 0));
            turns.put(
                    "ULRB".substring(corner, corner + 1),
                    List.of(Turn.beyond(corners.get(corner).unit(), 3, 0)));
        }
        List<String> moves = List.copyOf(turns.keySet());
        List<Vector> axes = List.of(RIGHT, UP, FRONT);
        for (int axis = 0; axis < axes.size(); axis++) {
            turns.put(
                    "xyz".substring(axis, axis + 1),
                    List.of(Turn.beyond(axes.get(axis), 4, 0).whole()));
        }
        return new Twisty(new Solid(OF_A_CUBE, cuts, Solid.BY_ROWS), turns, moves);
    }

    /** In a WCA scramble, R++ turns all but the face L by two fifths, and D++ all but U. */
    private static Twisty megaminx() {
        double cut = 0.7;
        List<Face> faces = new ArrayList<>(List.of(new Face("U", UP, FRONT)));
        Vector front = new Vector(0, 1, 2).unit();
        List<String> upper = List.of("F", "R", "BR", "BL", "L");
        List<String> opposite = List.of("B", "DL", "FL", "FR", "DR");
        IntStream.range(0, 5)
                .forEach(at -> faces.add(new Face(upper.get(at), front.turned(UP, -2 * Math.PI * at / 5), UP)));
        IntStream.range(0, 5)
                .forEach(at -> faces.add(
                        new Face(opposite.get(at), faces.get(1 + at).normal().times(-1), DOWN)));
        faces.add(new Face("D", DOWN, FRONT.times(-1)));
        Map<String, List<Turn>> turns = new LinkedHashMap<>();
        faces.forEach(face -> turns.put(face.name(), List.of(Turn.beyond(face.normal(), 5, cut))));
        List<String> moves = List.copyOf(turns.keySet());
        for (String name : moves) {
            turns.put(
                    name + "v",
                    List.of(Objects.requireNonNull(turns.get(name)).get(0).whole()));
        }
        Map.of("y", "Uv", "DBR", "DR", "DBL", "DL", "DFR", "FR", "DFL", "FL")
                .forEach((alias, name) -> turns.put(alias, Objects.requireNonNull(turns.get(name))));
        Map.of("R", "L", "D", "U").forEach((name, still) -> {
            Turn face = Objects.requireNonNull(turns.get(still)).get(0);
            Turn back = new Turn(face.axis().times(-1), 5, -2, -cut);
            turns.put(name + "++", List.of(back.whole(), back.whole(), face, face));
            turns.put(name + "--", List.of(face.whole(), face.whole(), back, back));
        });
        return new Twisty(
                new Solid(
                        faces,
                        faces.stream()
                                .map(face -> new Plane(face.normal(), cut))
                                .toList(),
                        Solid.CLOCKWISE),
                turns,
                moves);
    }

    public Vocabulary vocabulary() {
        IdentityHashMap<Turn, int[]> motions = new IdentityHashMap<>();
        Map<String, List<int[]>> steps = new HashMap<>();
        turns.forEach((name, some) -> steps.put(
                name,
                some.stream()
                        .map(turn -> motions.computeIfAbsent(turn, solid::motion))
                        .toList()));
        Map<String, List<int[]>> bracketed = new HashMap<>();
        if (isACube()) {
            OF_A_CUBE.forEach(face -> bracketed.put(
                    face.name().toLowerCase(Locale.ROOT), Objects.requireNonNull(steps.get(face.name() + "v"))));
        }
        return new Vocabulary(solid.stickers.size(), steps, bracketed, Map.of());
    }

    /** Empty for a puzzle that is no cube. */
    Optional<CubeText> text(String faceOrder) {
        return isACube()
                ? Optional.of(
                        new CubeText((int) Math.sqrt((double) solid.stickers.size() / OF_A_CUBE.size()), faceOrder))
                : Optional.empty();
    }

    boolean isACube() {
        return turns.containsKey("Rw");
    }
}

package org.unscramble.env.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * The 54 sticker positions, nine to a face in the order U R F D L B, and their geometry. A permutation maps each
 * facelet to the one that its sticker moves to.
 */
final class Facelets {
    static final String FACES = "URFDLB";
    static final int COUNT = 54;
    static final int PER_FACE = 9;

    /** x points right, y up and z to the front. */
    record Vector(int x, int y, int z) {
        Vector plus(int times, Vector other) {
            return new Vector(x + times * other.x, y + times * other.y, z + times * other.z);
        }

        int dot(Vector other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Vector cross(Vector other) {
            return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }
    }

    private record Facelet(Vector cubie, Vector normal) {}

    private static final List<Vector> NORMALS = List.of(
            new Vector(0, 1, 0),
            new Vector(1, 0, 0),
            new Vector(0, 0, 1),
            new Vector(0, -1, 0),
            new Vector(-1, 0, 0),
            new Vector(0, 0, -1));

    /** For each face, the face that its last row touches. */
    private static final String BELOW = "FDDBDD";

    private static final List<Facelet> ALL = layOut();

    private Facelets() {}

    static int face(int facelet) {
        return facelet / PER_FACE;
    }

    static int centre(int face) {
        return face * PER_FACE + PER_FACE / 2;
    }

    static Vector cubie(int facelet) {
        return ALL.get(facelet).cubie();
    }

    static Vector normal(int facelet) {
        return ALL.get(facelet).normal();
    }

    /** A clockwise quarter turn, seen from {@code face}, of the chosen layers: 1 is that face, 0 the middle. */
    static int[] turn(int face, IntPredicate layers) {
        Vector axis = NORMALS.get(face);
        int[] turn = permutation(v -> v.cross(axis).plus(v.dot(axis), axis));
        for (int facelet = 0; facelet < COUNT; facelet++) {
            if (!layers.test(cubie(facelet).dot(axis))) {
                turn[facelet] = facelet;
            }
        }
        return turn;
    }

    /** The 48 rotations and reflections of the whole cube, the identity first. */
    static List<int[]> symmetries() {
        List<Vector> axes = new ArrayList<>(NORMALS);
        axes.add(0, axes.remove(FACES.indexOf('R')));
        List<int[]> symmetries = new ArrayList<>();
        for (Vector x : axes) {
            for (Vector y : axes) {
                for (Vector z : axes) {
                    if (x.cross(y).dot(z) != 0) {
                        symmetries.add(permutation(v -> new Vector(v.dot(x), v.dot(y), v.dot(z))));
                    }
                }
            }
        }
        return symmetries;
    }

    /** The 24 ways to hold the cube, the identity first. */
    static List<int[]> rotations() {
        return symmetries().stream()
                .filter(motion -> normal(motion[centre(1)])
                        .cross(normal(motion[centre(0)]))
                        .equals(normal(motion[centre(2)])))
                .toList();
    }

    static int[] identity() {
        return permutation(v -> v);
    }

    private static int[] permutation(UnaryOperator<Vector> motion) {
        int[] permutation = new int[COUNT];
        for (int facelet = 0; facelet < COUNT; facelet++) {
            permutation[facelet] = faceletAt(motion.apply(cubie(facelet)), motion.apply(normal(facelet)));
        }
        return permutation;
    }

    private static int faceletAt(Vector cubie, Vector normal) {
        int face = 0;
        while (NORMALS.get(face).dot(normal) != 1) {
            face++;
        }
        return centre(face) + 3 * cubie.dot(down(face)) + cubie.dot(right(face));
    }

    private static Vector down(int face) {
        return NORMALS.get(FACES.indexOf(BELOW.charAt(face)));
    }

    private static Vector right(int face) {
        return NORMALS.get(face).cross(down(face));
    }

    private static List<Facelet> layOut() {
        List<Facelet> facelets = new ArrayList<>();
        for (int facelet = 0; facelet < COUNT; facelet++) {
            int face = face(facelet);
            int row = facelet % PER_FACE / 3 - 1;
            int column = facelet % 3 - 1;
            Vector normal = NORMALS.get(face);
            facelets.add(new Facelet(normal.plus(row, down(face)).plus(column, right(face)), normal));
        }
        return List.copyOf(facelets);
    }
}

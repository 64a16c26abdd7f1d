package org.unscramble.env.cube;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.Permutations;

/** Takes a scramble back by turns of faces, for the cube as it is held at the end. Turns about one axis are merged. */
final class ScrambleReversal {
    private static final int AXES = 3;
    private static final int QUARTERS = 4;

    /** So many quarter turns of the face U, R or F, and so many of the opposite face. */
    private record Twist(int axis, int near, int far) {
        int[] motion() {
            int[] motion = Facelets.identity();
            for (int turn = 0; turn < near + far; turn++) {
                motion = Permutations.compose(
                        motion, Facelets.turn(turn < near ? axis : axis + AXES, layer -> layer == 1));
            }
            return motion;
        }
    }

    private static final Map<Twist, int[]> TWISTS = IntStream.range(0, AXES * QUARTERS * QUARTERS)
            .mapToObj(i -> new Twist(i / (QUARTERS * QUARTERS), i / QUARTERS % QUARTERS, i % QUARTERS))
            .collect(Collectors.toMap(twist -> twist, Twist::motion));

    private static final List<int[]> ROTATIONS = Facelets.rotations();

    private ScrambleReversal() {}

    /** Empty if it takes a turn that the moves do not have. */
    static Optional<int[]> of(List<int[]> quarterTurns, Size size, MoveSet moves) {
        Deque<Twist> twists = new ArrayDeque<>();
        // From the end to each earlier moment: as the cube was held then, and held so that the anchors never move.
        int[] back = Facelets.identity();
        int[] held = back;
        for (int turn = quarterTurns.size() - 1; turn >= 0; turn--) {
            back = Permutations.compose(back, Permutations.invert(quarterTurns.get(turn)));
            int[] earlier = anchored(back, size);
            int[] step = Permutations.compose(Permutations.invert(held), earlier);
            TWISTS.entrySet().stream()
                    .filter(twist ->
                            IntStream.of(size.facelets).allMatch(facelet -> twist.getValue()[facelet] == step[facelet]))
                    .findFirst()
                    .ifPresent(twist -> append(twists, twist.getKey()));
            held = earlier;
        }
        int[] found = twists.stream()
                .flatMapToInt(twist -> IntStream.concat(
                        moves.making(twist.axis, twist.near), moves.making(twist.axis + AXES, twist.far)))
                .toArray();
        return IntStream.of(found).allMatch(move -> move >= 0) ? Optional.of(found) : Optional.empty();
    }

    private static int[] anchored(int[] motion, Size size) {
        return ROTATIONS.stream()
                .filter(rotation -> IntStream.of(size.anchors).allMatch(anchor -> rotation[motion[anchor]] == anchor))
                .map(rotation -> Permutations.compose(motion, rotation))
                .findFirst()
                .orElseThrow();
    }

    private static void append(Deque<Twist> twists, Twist next) {
        Twist merged = next;
        if (!twists.isEmpty() && twists.getLast().axis == next.axis) {
            Twist last = twists.removeLast();
            merged = new Twist(next.axis, (last.near + next.near) % QUARTERS, (last.far + next.far) % QUARTERS);
        }
        if (merged.near + merged.far > 0) {
            twists.add(merged);
        }
    }
}

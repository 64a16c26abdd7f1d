package org.unscramble.env.cube;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Permutations;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.twisty.CubeShape;

/** Says what is wrong with a cube: a piece that cannot exist or is there twice, or a law that no turns can break. */
final class Diagnosis {
    /** A piece by its home, turned so that its first sticker is on this side of a slot. */
    private record Fit(int[] home, int twist) {}

    private Diagnosis() {}

    /**
     * Where each sticker has gone from its home, whether or not turns can do that.
     *
     * @param faces for each sticker, the face to which it belongs
     * @param symbols the user's own, for messages
     */
    static int[] motionOf(CubeShape shape, int[] faces, int[] symbols) {
        int[] motion = Permutations.identity(faces.length);
        Map<Integer, int[]> found = new HashMap<>();
        for (int[] slot : shape.slots) {
            Fit fit = fit(shape, slot, faces)
                    .orElseThrow(() ->
                            new InvalidInputException(describe(shape, slot, symbols) + ", a piece that cannot exist"));
            int[] twin = found.put(fit.home[0], slot);
            if (twin != null) {
                throw new InvalidInputException(
                        describe(shape, slot, symbols) + ", and so has the one at " + nameOf(shape, twin));
            }
            for (int side = 0; side < slot.length; side++) {
                motion[fit.home[side]] = slot[(side + fit.twist) % slot.length];
            }
        }
        return motion;
    }

    /** How many of the eight corners could exist. */
    static long possibleCorners(CubeShape shape, int[] faces) {
        return shape.slotsWith(3).stream()
                .filter(slot -> fit(shape, slot, faces).isPresent())
                .count();
    }

    /** The three laws that hold whichever faces are turned. */
    static void checkLaws(CubeShape shape, int[] motion) {
        int[] corners = places(shape, 3, motion);
        int[] edges = places(shape, 2, motion);
        if (IntStream.of(corners).sum() % 3 != 0) {
            throw new UnsolvableException("twisted corner: no turns can twist one corner alone");
        } else if (IntStream.of(edges).sum() % 2 != 0) {
            throw new UnsolvableException("flipped edge: no turns can flip one edge alone");
        } else if (edges.length > 0 && Permutations.isOdd(corners) != Permutations.isOdd(edges)) {
            throw new UnsolvableException("swapped pieces: no turns can exchange two pieces alone");
        }
    }

    private static int[] places(CubeShape shape, int stickers, int[] motion) {
        return shape.slotsWith(stickers).stream()
                .mapToInt(home -> shape.placeOf(motion[home[0]]))
                .toArray();
    }

    private static Optional<Fit> fit(CubeShape shape, int[] slot, int[] faces) {
        int perFace = shape.side * shape.side;
        for (int[] home : shape.slots) {
            for (int twist = 0; twist < slot.length && home.length == slot.length; twist++) {
                int side = 0;
                while (side < slot.length && faces[slot[(side + twist) % slot.length]] == home[side] / perFace) {
                    side++;
                }
                if (side == slot.length) {
                    return Optional.of(new Fit(home, twist));
                }
            }
        }
        return Optional.empty();
    }

    private static String describe(CubeShape shape, int[] slot, int[] symbols) {
        return "the " + (slot.length == 3 ? "corner" : "edge") + " at " + nameOf(shape, slot) + " has the colours "
                + IntStream.of(slot)
                        .mapToObj(position -> Character.toString(symbols[position]))
                        .collect(Collectors.joining("-"));
    }

    private static String nameOf(CubeShape shape, int[] slot) {
        return String.join("", shape.facesOf(slot));
    }
}

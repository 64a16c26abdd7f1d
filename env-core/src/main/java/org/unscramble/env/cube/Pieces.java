package org.unscramble.env.cube;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The 8 corners or the 12 edges. Each kind has 24 stickers, and so 24 <em>places</em>: {@code slot * sides + side}.
 * Side 0 of a slot is its U or D facelet, or else its F or B one, and the others follow clockwise. A state has one
 * byte for each piece: the place of the sticker that belongs on side 0 of the piece's home.
 */
final class Pieces {
    static final int PLACES = 24;
    static final Pieces CORNERS = new Pieces("corner", 3, 0);
    static final Pieces EDGES = new Pieces("edge", 2, CORNERS.count);
    static final List<Pieces> KINDS = List.of(CORNERS, EDGES);
    static final int TOTAL = CORNERS.count + EDGES.count;

    final String noun;
    final int sides;
    final int count;

    /** The index in a state of this kind's first byte. */
    final int first;

    private final int[] faceletOfPlace;
    private final int[] placeOfFacelet = new int[Facelets.COUNT];

    private Pieces(String noun, int sides, int first) {
        this.noun = noun;
        this.sides = sides;
        this.count = PLACES / sides;
        this.first = first;
        List<Integer> facelets = new ArrayList<>();
        for (int facelet = 0; facelet < Facelets.COUNT; facelet++) {
            List<Integer> slot = slotOf(facelet);
            if (slot.size() == sides && slot.get(0) == facelet) {
                facelets.addAll(slot);
            }
        }
        this.faceletOfPlace = facelets.stream().mapToInt(Integer::intValue).toArray();
        for (int place = 0; place < PLACES; place++) {
            placeOfFacelet[faceletOfPlace[place]] = place;
        }
    }

    /** Of the piece at this index of a state. */
    static Pieces kindOf(int piece) {
        return piece < EDGES.first ? CORNERS : EDGES;
    }

    int facelet(int place) {
        return faceletOfPlace[place];
    }

    int slotOfFacelet(int facelet) {
        return placeOfFacelet[facelet] / sides;
    }

    /** Where a permutation of the facelets takes a place. */
    int moved(int place, int[] permutation) {
        return placeOfFacelet[permutation[faceletOfPlace[place]]];
    }

    /** The place {@code steps} sides further round the same slot. */
    int turned(int place, int steps) {
        return place - place % sides + Math.floorMod(place + steps, sides);
    }

    /** The faces that meet at a slot, such as URF. */
    String slotName(int slot) {
        StringBuilder name = new StringBuilder();
        for (int side = 0; side < sides; side++) {
            name.append(Facelets.FACES.charAt(Facelets.face(facelet(slot * sides + side))));
        }
        return name.toString();
    }

    /** The facelets on the same cubie as this one, by side. */
    private static List<Integer> slotOf(int facelet) {
        Facelets.Vector cubie = Facelets.cubie(facelet);
        List<Integer> slot = IntStream.range(0, Facelets.COUNT)
                .filter(other -> Facelets.cubie(other).equals(cubie))
                .boxed()
                .sorted(Comparator.comparingInt(other -> "UDFBRL".indexOf(Facelets.FACES.charAt(Facelets.face(other)))))
                .toList();
        boolean anticlockwise = slot.size() == 3
                && Facelets.normal(slot.get(0))
                                .cross(Facelets.normal(slot.get(1)))
                                .dot(cubie)
                        > 0;
        return anticlockwise ? List.of(slot.get(0), slot.get(2), slot.get(1)) : slot;
    }
}

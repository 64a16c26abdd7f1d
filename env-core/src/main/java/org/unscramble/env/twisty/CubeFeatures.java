package org.unscramble.env.twisty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.unscramble.env.Encoding;
import org.unscramble.env.permutation.FeatureTables;
import org.unscramble.env.permutation.Geometry;
import org.unscramble.env.permutation.Packing;

/** The encodings that a cube's shape gives, beside those that follow from any puzzle's moves. */
public final class CubeFeatures {
    public static final String STICKERS = "stickers";

    private CubeFeatures() {}

    /** For moves that may turn any layer. They have {@code relations} if each piece is on its own, and goes everywhere. */
    static Geometry ofLayers(Solid solid) {
        return packing -> {
            CubeShape shape = new CubeShape(solid);
            int rotated = shape.slots.stream()
                    .mapToInt(slot -> slot.length == 1 ? solid.faces.size() : CubeShape.PLACES)
                    .sum();
            return packing.stateBytes() == shape.slots.size() && packing.inputs() == rotated
                    ? Map.of(Relations.NAME, () -> new Relations(shape, packing).ofLines())
                    : Map.of();
        };
    }

    /** For a 2×2×2 or a 3×3×3 whose moves turn faces, the best for small networks first. */
    public static Map<String, Supplier<Encoding>> ofFaces(CubeShape shape, Packing packing) {
        Map<String, Supplier<Encoding>> makers = new LinkedHashMap<>();
        makers.put("pieces", () -> pieces(shape, packing));
        if (!shape.slotsWith(2).isEmpty()) {
            makers.put(Relations.NAME, () -> new Relations(shape, packing).ofCornersAndEdges());
            makers.put(STICKERS, () -> stickers(shape, packing));
        }
        return makers;
    }

    /** For each corner and edge, the place of the sticker that is first at its home. */
    private static Encoding pieces(CubeShape shape, Packing packing) {
        List<int[]> slots = shape.slots.stream().filter(slot -> slot.length > 1).toList();

        // For each way in which a slot can show a piece, that piece and the side with its first sticker.
        Map<List<String>, int[]> shown = new HashMap<>();
        for (int piece = 0; piece < slots.size(); piece++) {
            List<String> labels = new ArrayList<>(shape.facesOf(slots.get(piece)));
            for (int side = 0; side < labels.size(); side++, Collections.rotate(labels, 1)) {
                shown.put(List.copyOf(labels), new int[] {piece, side});
            }
        }
        FeatureTables.Builder tables = new FeatureTables.Builder(packing);
        for (int[] slot : slots) {
            FeatureTables.Reading inputs = packing.reading(slot, labels -> {
                int[] pieceAndSide = Objects.requireNonNull(shown.get(labels));
                return pieceAndSide[0] * CubeShape.PLACES + shape.placeOf(slot[pieceAndSide[1]]);
            });
            tables.add(List.of(inputs), 0, read -> read[0]);
        }
        return tables.build("pieces", slots.size() * CubeShape.PLACES);
    }

    /** The paper's input: one of six colours for each facelet. */
    private static Encoding stickers(CubeShape shape, Packing packing) {
        int colours = CubeText.FACES.length();
        FeatureTables.Builder tables = new FeatureTables.Builder(packing);
        for (int position = 0; position < shape.solved.size(); position++) {
            tables.add(
                    List.of(packing.reading(new int[] {position}, labels -> CubeText.FACES.indexOf(labels.get(0)))),
                    position * colours,
                    read -> read[0]);
        }
        return tables.build(STICKERS, shape.solved.size() * colours);
    }
}

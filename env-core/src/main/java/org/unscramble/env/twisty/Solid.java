package org.unscramble.env.twisty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.unscramble.env.Permutations;

/** A convex solid whose faces lie at distance 1 from its middle, cut into stickers by planes. */
public final class Solid {
    private static final double NEAR = 1e-6;
    private static final double FAR = 10;

    /** {@code below} points to the face that is under this one when its stickers are read. */
    public record Face(String name, Vector normal, Vector below) {
        Vector down() {
            return below.plus(-below.dot(normal), normal).unit();
        }

        Vector right() {
            return normal.cross(down());
        }
    }

    /** The points whose product with the normal is {@code distance}. */
    record Plane(Vector normal, double distance) {}

    /** Its corners go anticlockwise, as seen from outside. */
    public record Sticker(Face face, List<Vector> corners) {
        Vector middle() {
            return corners.stream().reduce(Vector.ZERO, (sum, corner) -> sum.plus(1.0 / corners.size(), corner));
        }

        /** The middle of its extent in this direction, rounded so that the stickers of a row are level. */
        long place(Vector direction) {
            DoubleSummaryStatistics extent =
                    corners.stream().mapToDouble(direction::dot).summaryStatistics();
            return Math.round((extent.getMin() + extent.getMax()) * 999);
        }
    }

    /** The stickers from depth {@code from} to depth {@code to} along the axis turn by a whole turn divided by {@code order}. */
    public record Turn(Vector axis, int order, double from, double to) {
        Turn whole() {
            return new Turn(axis, order, -FAR, FAR);
        }

        static Turn beyond(Vector axis, int order, double depth) {
            return new Turn(axis, order, depth, FAR);
        }
    }

    static final Comparator<Sticker> BY_ROWS = Comparator.<Sticker>comparingLong(
                    sticker -> sticker.place(sticker.face.down()))
            .thenComparingLong(sticker -> sticker.place(sticker.face.right()));

    /** The centre, and then clockwise from the sticker straight above it. */
    static final Comparator<Sticker> CLOCKWISE = Comparator.comparingDouble(sticker -> {
        double across = sticker.middle().dot(sticker.face.right());
        double down = sticker.middle().dot(sticker.face.down());
        return Math.hypot(across, down) < NEAR ? -1 : (Math.atan2(across, -down) + 2 * Math.PI + NEAR) % (2 * Math.PI);
    });

    public final List<Face> faces;
    public final List<Sticker> stickers = new ArrayList<>();
    private final List<Vector> middles;

    Solid(List<Face> faces, List<Plane> cuts, Comparator<Sticker> order) {
        this.faces = faces;
        for (Face face : faces) {
            List<List<Vector>> parts = List.of(outline(face));
            for (Plane cut : cuts) {
                parts = parts.stream()
                        .flatMap(part -> Stream.of(
                                behind(part, cut), behind(part, new Plane(cut.normal.times(-1), -cut.distance))))
                        .filter(part -> part.size() > 2)
                        .toList();
            }
            parts.stream().map(part -> new Sticker(face, part)).sorted(order).forEach(stickers::add);
        }
        this.middles = stickers.stream().map(Sticker::middle).toList();
    }

    public List<String> solved() {
        return stickers.stream().map(sticker -> sticker.face.name).toList();
    }

    int[] motion(Turn turn) {
        int[] motion = Permutations.identity(middles.size());
        for (int sticker = 0; sticker < motion.length; sticker++) {
            double depth = middles.get(sticker).dot(turn.axis);
            if (depth > turn.from && depth < turn.to) {
                motion[sticker] = stickerAt(middles.get(sticker).turned(turn.axis, 2 * Math.PI / turn.order));
            }
        }
        return motion;
    }

    private int stickerAt(Vector point) {
        for (int sticker = 0; ; sticker++) {
            if (middles.get(sticker).isAt(point)) {
                return sticker;
            }
        }
    }

    private List<Vector> outline(Face face) {
        Vector right = face.right().times(FAR);
        Vector down = face.down().times(FAR);
        List<Vector> outline = List.of(
                face.normal.plus(1, right),
                face.normal.plus(-1, down),
                face.normal.plus(-1, right),
                face.normal.plus(1, down));
        for (Face other : faces) {
            outline = other.name.equals(face.name) ? outline : behind(outline, new Plane(other.normal, 1));
        }
        return outline;
    }

    /** The part of a polygon on the plane's inner side. */
    private static List<Vector> behind(List<Vector> polygon, Plane plane) {
        List<Vector> part = new ArrayList<>();
        for (int corner = 0; corner < polygon.size(); corner++) {
            Vector from = polygon.get(corner);
            Vector to = polygon.get((corner + 1) % polygon.size());
            double fromHeight = from.dot(plane.normal) - plane.distance;
            double toHeight = to.dot(plane.normal) - plane.distance;
            if (fromHeight < NEAR) {
                part.add(from);
            }
            if (Math.min(fromHeight, toHeight) < -NEAR && Math.max(fromHeight, toHeight) > NEAR) {
                part.add(from.plus(fromHeight / (fromHeight - toHeight), to.plus(-1, from)));
            }
        }
        return part;
    }
}

package org.unscramble.app.report;

import java.util.List;
import java.util.Map;

/** What one chart shows. The page's script gets it as JSON, and draws it with Chart.js. */
record Chart(String title, Kind kind, Axis x, Axis y, List<Series> series) {
    enum Kind {
        LINES,
        /** Lines whose series are in order, such as by depth, and so get shades of one scale. */
        RAMP,
        POINTS,
        /** Side by side, at whole numbers or at the axis's categories. */
        BARS,
        /** Lying, and end to end, for each of the x axis's categories. */
        STACKS
    }

    /** With categories, a point's x is the index of one. */
    record Axis(String label, boolean logarithmic, List<String> categories) {
        static Axis of(String label) {
            return new Axis(label, false, List.of());
        }

        static Axis logarithmic(String label) {
            return new Axis(label, true, List.of());
        }

        static Axis of(List<String> categories) {
            return new Axis("", false, categories);
        }
    }

    record Point(double x, double y) {
        static List<Point> of(Map<Integer, ? extends Number> byX) {
            return byX.entrySet().stream()
                    .map(entry -> new Point(entry.getKey(), entry.getValue().doubleValue()))
                    .toList();
        }
    }

    record Series(String name, List<Point> points) {}

    boolean hasPoints() {
        return series.stream().anyMatch(one -> !one.points().isEmpty());
    }
}

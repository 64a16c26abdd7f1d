package org.unscramble.jobs.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** A chart laid out in the SVG coordinates of the page's template. */
record Chart(String title, String xLabel, List<Tick> xTicks, List<Tick> yTicks, List<Line> lines, List<Bar> bars) {
    private static final double LEFT = 48;
    private static final double RIGHT = 468;
    private static final double TOP = 10;
    private static final double BOTTOM = 230;
    private static final int TICKS = 5;

    record Point(double x, double y) {}

    record Series(String name, List<Point> points) {}

    record Tick(String position, String label) {}

    record Line(String name, int colour, String points) {}

    record Bar(String x, String y, String width, String height, String label) {}

    /** Maps values to pixels, between round numbers. */
    private record Axis(double least, double most, double step, double from, double to) {
        static Axis covering(double least, double most, double smallestStep, double from, double to) {
            double rough = Math.max((most - least) / TICKS, smallestStep);
            double decade = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
            double start = Math.floor(least / step) * step;
            return new Axis(start, Math.max(Math.ceil(most / step) * step, start + step), step, from, to);
        }

        double pixel(double value) {
            return from + (to - from) * (value - least) / (most - least);
        }

        List<Tick> ticks() {
            List<Tick> ticks = new ArrayList<>();
            for (int i = 0; i <= Math.round((most - least) / step); i++) {
                double value = least + i * step;
                ticks.add(new Tick(coordinate(pixel(value)), value < 0 ? "" : label(value)));
            }
            return ticks;
        }
    }

    static Chart ofLines(String title, String xLabel, List<Series> series) {
        List<Point> all = series.stream().flatMap(one -> one.points().stream()).toList();
        Axis x = Axis.covering(0, all.stream().mapToDouble(Point::x).max().orElse(1), 1, LEFT, RIGHT);
        Axis y = Axis.covering(0, all.stream().mapToDouble(Point::y).max().orElse(1), 1e-3, BOTTOM, TOP);
        List<Line> lines = new ArrayList<>();
        for (Series one : series) {
            String points = one.points().stream()
                    .map(point -> coordinate(x.pixel(point.x())) + "," + coordinate(y.pixel(point.y())))
                    .collect(Collectors.joining(" "));
            lines.add(new Line(one.name(), lines.size(), points));
        }
        return new Chart(title, xLabel, x.ticks(), y.ticks(), lines, List.of());
    }

    static Chart ofCounts(String title, String xLabel, SortedMap<Integer, Long> counts) {
        Axis x = Axis.covering(counts.firstKey() - 1, counts.lastKey() + 1, 1, LEFT, RIGHT);
        Axis y = Axis.covering(
                0, counts.values().stream().mapToDouble(Long::doubleValue).max().orElse(1), 1, BOTTOM, TOP);
        double width = 0.8 * (x.pixel(1) - x.pixel(0));
        List<Bar> bars = new ArrayList<>();
        counts.forEach((value, count) -> {
            double top = y.pixel(count.doubleValue());
            bars.add(new Bar(
                    coordinate(x.pixel(value) - width / 2),
                    coordinate(top),
                    coordinate(width),
                    coordinate(BOTTOM - top),
                    value + " " + xLabel + ": " + count));
        });
        return new Chart(title, xLabel, x.ticks(), y.ticks(), List.of(), bars);
    }

    private static String coordinate(double pixel) {
        return String.format(Locale.ROOT, "%.1f", pixel);
    }

    private static String label(double value) {
        int thousands = value >= 1e9 ? 3 : value >= 1e6 ? 2 : value >= 1e4 ? 1 : 0;
        BigDecimal shown = BigDecimal.valueOf(value).round(new MathContext(6)).movePointLeft(3 * thousands);
        return shown.stripTrailingZeros().toPlainString()
                + List.of("", "k", "M", "G").get(thousands);
    }
}

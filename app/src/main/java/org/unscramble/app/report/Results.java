package org.unscramble.app.report;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.unscramble.app.report.Chart.Point;
import org.unscramble.learning.evaluation.Summary;
import org.unscramble.search.Result;

/** What a page shows of any number of results, gathered in one pass. */
final class Results {
    private static final int MAX_ROWS = 200;
    private static final int MAX_PAIRS = 1_000_000;
    private static final int MAX_POINTS = 2000;

    final Summary summary = new Summary();

    /** How many solutions are each number of moves above their optimum. */
    final SortedMap<Integer, Long> excesses = new TreeMap<>();

    /** The first of each kind. */
    final List<Result> solved = new ArrayList<>();

    final List<Result> failed = new ArrayList<>();
    final List<Point> nodesByLength = new ArrayList<>();

    /** The lengths of the first states' solutions, in their order; NaN for one that was not solved. */
    final DoubleArrayList lengths = new DoubleArrayList();

    void add(Result result) {
        summary.add(result);
        if (lengths.size() < MAX_PAIRS) {
            lengths.add(result.length() == null ? Double.NaN : result.length());
        }
        List<Result> rows = result.length() == null ? failed : solved;
        if (rows.size() < MAX_ROWS) {
            rows.add(result);
        }
        if (result.length() != null && nodesByLength.size() < MAX_POINTS) {
            nodesByLength.add(new Point(result.length(), (double) Math.max(1, result.nodes())));
        }
        if (result.length() != null && result.optimal() != null && !Summary.beatsItsOptimum(result)) {
            excesses.merge(result.length() - result.optimal(), 1L, Long::sum);
        }
    }
}

package org.unscramble.search.searches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unscramble.env.Rules;
import org.unscramble.env.views.Ends;
import org.unscramble.env.views.Places;
import org.unscramble.search.Budget;
import org.unscramble.search.Outcome;

/**
 * A search from both ends on a case's own {@link Places}, for what the puzzle's states cannot express: wildcards, and pieces
 * that the solved puzzle does not have. Its solution is a shortest one.
 */
public final class PlaceSearch {
    /** The goal's side starts from at most so many labels in all. With more, the search is from the start alone. */
    private static final int MOST_LABELS_LISTED = 4_000_000;

    private final Places places;
    private final Rules puzzle;
    private final int[] from;
    private final int[] to;

    /** {@code puzzle} has the same moves. */
    public PlaceSearch(Places places, Rules puzzle) {
        this.places = places;
        this.puzzle = puzzle;
        this.from = new int[places.start().length];
        this.to = new int[from.length];
    }

    public Outcome search(Budget budget) {
        List<byte[]> goals = new ArrayList<>();
        boolean areListed = places.steps().orbits().length > 0
                && places.goals().stream().allMatch(goal -> new Listing(goal, goals).all());
        if (areListed && goals.isEmpty()) {
            return new Outcome.Exhausted(0);
        }
        byte[] start = packed(places.start());
        Ends ends = new Ends(
                List.of(start),
                (states, at, move, children, childAt) ->
                        places.steps().undo(unpacked(states, at), move, to) && pack(to, children, childAt),
                areListed ? goals : List.of());
        return new BothEnds(new OnLabels(), unused -> ends).search(start, budget);
    }

    private int[] unpacked(byte[] states, int at) {
        for (int place = 0; place < from.length; place++) {
            from[place] = (states[at + 2 * place] << Byte.SIZE) | (states[at + 2 * place + 1] & 0xFF);
        }
        return from;
    }

    private static boolean pack(int[] labels, byte[] states, int at) {
        for (int place = 0; place < labels.length; place++) {
            states[at + 2 * place] = (byte) (labels[place] >> Byte.SIZE);
            states[at + 2 * place + 1] = (byte) labels[place];
        }
        return true;
    }

    private static byte[] packed(int[] labels) {
        byte[] state = new byte[2 * labels.length];
        pack(labels, state, 0);
        return state;
    }

    private final class OnLabels implements Rules {
        @Override
        public int stateBytes() {
            return 2 * from.length;
        }

        @Override
        public int moveCount() {
            return puzzle.moveCount();
        }

        @Override
        public boolean apply(byte[] states, int at, int move, byte[] children, int childAt) {
            return places.steps().make(unpacked(states, at), move, to) && pack(to, children, childAt);
        }

        @Override
        public int inverse(int move) {
            return puzzle.inverse(move);
        }

        @Override
        public boolean isGoal(byte[] states, int at) {
            return places.isGoal(unpacked(states, at));
        }
    }

    /** Lists the arrangements of the start's labels, each within its orbit, that meet one goal. */
    private final class Listing {
        private final int[] goal;
        private final List<byte[]> found;
        private final int[] labels = new int[from.length];

        /** For each place, its orbit's labels. */
        private final List<Map<Integer, Stock>> stocks = new ArrayList<>();

        private long steps;

        /** Of one label in one orbit: how many are still to be placed, and how many the goal's later places ask for. */
        private static final class Stock {
            int supply;
            int demand;

            int shortage() {
                return Math.max(0, demand - supply);
            }
        }

        Listing(int[] goal, List<byte[]> found) {
            this.goal = goal;
            this.found = found;
            int[] orbits = places.steps().orbits();
            Map<Integer, Map<Integer, Stock>> byOrbit = new HashMap<>();
            for (int place = 0; place < goal.length; place++) {
                stocks.add(byOrbit.computeIfAbsent(orbits[place], first -> new TreeMap<>()));
                stock(place, places.start()[place]).supply++;
                stock(place, goal[place]).demand += goal[place] == Places.ANY ? 0 : 1;
            }
        }

        /** False if they are too many. */
        boolean all() {
            Set<Stock> all = stocks.stream()
                    .flatMap(ofOrbit -> ofOrbit.values().stream())
                    .collect(Collectors.toSet());
            return fill(
                    0,
                    places.wildcards() - all.stream().mapToInt(Stock::shortage).sum());
        }

        /** {@code spare} is the wildcards less those that are spent, and those that the shortages will take. */
        private boolean fill(int place, int spare) {
            if (spare < 0) {
                return true;
            } else if (place == goal.length) {
                found.add(packed(labels));
                return (long) found.size() * goal.length <= MOST_LABELS_LISTED;
            }
            Stock wanted = stock(place, goal[place]);
            int asked = goal[place] == Places.ANY ? 0 : 1;
            int freed = wanted.shortage();
            wanted.demand -= asked;
            freed -= wanted.shortage();
            boolean goesOn = true;
            for (Map.Entry<Integer, Stock> label : stocks.get(place).entrySet()) {
                Stock stock = label.getValue();
                goesOn &= ++steps < 8L * MOST_LABELS_LISTED;
                if (goesOn && stock.supply > 0) {
                    int cost = (stock.supply <= stock.demand ? 1 : 0) + (label.getKey() == goal[place] ? 0 : asked);
                    labels[place] = label.getKey();
                    stock.supply--;
                    goesOn = fill(place + 1, spare + freed - cost);
                    stock.supply++;
                }
            }
            wanted.demand += asked;
            return goesOn;
        }

        private Stock stock(int place, int label) {
            return stocks.get(place).computeIfAbsent(label, first -> new Stock());
        }
    }
}

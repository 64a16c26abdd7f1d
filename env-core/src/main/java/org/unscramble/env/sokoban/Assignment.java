package org.unscramble.env.sokoban;

import java.util.Arrays;

/** The Hungarian method for square tables of one size. It allocates nothing, since a search calls it for every push. */
final class Assignment {
    private final int size;
    private final int[] rowPrice;
    /** By column. The extra last column stands for the row that is being added. */
    private final int[] columnPrice;

    private final int[] rowOf;
    private final int[] slack;
    private final int[] cameFrom;
    private final boolean[] visited;

    Assignment(int size) {
        this.size = size;
        this.rowPrice = new int[size];
        this.columnPrice = new int[size + 1];
        this.rowOf = new int[size + 1];
        this.slack = new int[size + 1];
        this.cameFrom = new int[size + 1];
        this.visited = new boolean[size + 1];
    }

    /** The least sum of one cost from each row and column. */
    int leastCost(int[][] costs) {
        Arrays.fill(rowPrice, 0);
        Arrays.fill(columnPrice, 0);
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < size; row++) {
            Arrays.fill(slack, Integer.MAX_VALUE);
            Arrays.fill(visited, false);
            rowOf[size] = row;
            int column = size;
            while (rowOf[column] >= 0) {
                column = visit(column, costs);
            }
            for (; column != size; column = cameFrom[column]) {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }
        return -columnPrice[size];
    }

    /** One step of the search for the cheapest augmenting path. Returns the nearest column that is not yet on it. */
    private int visit(int current, int[][] costs) {
        visited[current] = true;
        int row = rowOf[current];
        int nearest = -1;
        for (int column = 0; column < size; column++) {
            if (!visited[column]) {
                int reduced = costs[row][column] - rowPrice[row] - columnPrice[column];
                if (reduced < slack[column]) {
                    slack[column] = reduced;
                    cameFrom[column] = current;
                }
                nearest = nearest < 0 || slack[column] < slack[nearest] ? column : nearest;
            }
        }
        int change = slack[nearest];
        for (int column = 0; column <= size; column++) {
            if (visited[column]) {
                rowPrice[rowOf[column]] += change;
                columnPrice[column] -= change;
            } else {
                slack[column] -= change;
            }
        }
        return nearest;
    }
}

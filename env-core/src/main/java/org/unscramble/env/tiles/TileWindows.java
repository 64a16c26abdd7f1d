package org.unscramble.env.tiles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Encoding;
import org.unscramble.env.features.InputTracker;

/**
 * The inputs of {@code tiles}, and then how often each pattern occurs in a few small {@link Window}s. A pattern has one
 * input wherever it lies and however it is turned, so what the network learns about tiles that are in each other's way
 * holds all over the board.
 */
final class TileWindows implements Encoding {
    /** By the set's name and the board's sides. One takes tens of milliseconds to build, and every task of training wants it. */
    private static final Map<List<Object>, WindowLayout> LAYOUTS = new ConcurrentHashMap<>();

    private final WindowSet set;
    private final int rows;
    private final int columns;
    private final Encoding tiles;
    private volatile @Nullable WindowLayout layout;

    TileWindows(WindowSet set, int rows, int columns, Encoding tiles) {
        this.set = set;
        this.rows = rows;
        this.columns = columns;
        this.tiles = tiles;
    }

    @Override
    public String name() {
        return set.name();
    }

    @Override
    public int inputs() {
        return layout().inputs();
    }

    @Override
    public int active() {
        return layout().active();
    }

    @Override
    public boolean counts() {
        return true;
    }

    @Override
    public boolean startsWith(String encoding) {
        return encoding.equals(name()) || encoding.equals(tiles.name());
    }

    @Override
    public void encode(byte[] states, int at, int[] features, int featuresAt) {
        tiles.encode(states, at, features, featuresAt);
        layout().addPatterns(features, featuresAt);
    }

    @Override
    public Optional<InputTracker> tracker() {
        return Optional.of(new WindowTracker(layout(), tiles));
    }

    /** Found when it is first needed, since most uses of a puzzle only list this encoding. */
    private WindowLayout layout() {
        WindowLayout known = layout;
        if (known == null) {
            known = LAYOUTS.computeIfAbsent(
                    List.of(set.name(), rows, columns), key -> new WindowLayout(set, rows, columns));
            layout = known;
        }
        return known;
    }
}

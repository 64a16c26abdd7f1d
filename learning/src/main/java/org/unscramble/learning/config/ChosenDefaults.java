package org.unscramble.learning.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.learning.training.Outline;
import org.unscramble.search.model.Model;

/** The defaults of a puzzle that has none in conf/, from its size. docs/any-puzzle.md gives the rules. */
record ChosenDefaults(Outline outline, Config config) {

    static ChosenDefaults of(Puzzle puzzle, Outline outline, boolean isSparse) {
        boolean isSlow = outline.growsSlowly();
        int depth = (int) Math.min(10_000, Math.ceil(outline.distance() * (isSlow ? 4 : 1.4)));
        int size = outline.digits() < 6 ? 0 : outline.digits() < 9 ? 1 : outline.digits() < 17 ? 2 : 3;
        int inputs = puzzle.encodings().get(0).inputs();
        int first = Math.max(
                32,
                Math.min(
                        List.of(128, 256, 512, 1024).get(size),
                        Integer.highestOneBit(Math.max(1, 4_000_000 / inputs))));
        int copies = Math.min(8, puzzle.symmetries().map(Symmetries::count).orElse(1));
        // Each target takes the network once for each move.
        double costOfAnExample = first * (1 + puzzle.moveCount() / (8.0 * copies));
        long examples = Math.round(Math.min(
                                List.of(1e6, 4e6, 1.5e7, 1.5e7).get(size),
                                (size < 3 ? 1.5e10 : 2.5e10) / costOfAnExample)
                        / 1e5)
                * 100_000;
        int horizon = isSlow ? 30 : 10;
        Map<String, Object> keys = new TreeMap<>();
        keys.put("network.shape", first + "/64/1");
        keys.put("network.encoding", puzzle.encodings().get(0).name());
        keys.put("network.output-scale", Math.max(2, Math.round(outline.distance() / 4)));
        keys.put("train.examples", Math.max(100_000, examples));
        keys.put("train.centre-hidden", isSparse);
        keys.put("train.batch", size < 2 ? 512 : 1024);
        keys.put("train.averaging-period", size < 3 ? 40 : 80);
        keys.put("frozen.max-age", size < 3 ? 40 : 80);
        keys.put("davi.max-scramble", depth);
        keys.put("davi.scramble-skew", isSlow ? 1.5 : 1);
        keys.put("davi.random-share", isSlow ? 0.1 : 0);
        keys.put("davi.horizon", horizon);
        keys.put("davi.horizon-weight", 0.6);
        keys.put("davi.symmetric-copies", copies);
        keys.put("run.depth", "off");
        Model.EFFORTS.forEach(effort -> keys.put("efforts." + effort + ".weight", 0.3));
        return new ChosenDefaults(outline, ConfigFactory.parseMap(keys));
    }
}

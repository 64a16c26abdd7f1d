package org.unscramble.learning.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.junit.jupiter.api.Test;
import org.unscramble.env.Puzzles;

class CountsTest {
    @Test
    void tripletsOverlapAndDoNotSpanSolutions() {
        var triplets = new Triplets(Puzzles.named("cube3"));
        // R U R' U' R' R' R', and U R.
        triplets.add(new int[] {2, 0, 3, 1, 3, 3, 3});
        triplets.add(new int[] {0, 2});
        var json = JsonNodeFactory.instance.objectNode();
        triplets.addTo(json);
        assertThat(json).hasToString("{\"count\":5,\"conjugate\":0.4,\"aba\":0.2}");
    }

    @Test
    void underestimatesDoNotOffsetOverestimates() {
        var overestimates = new Overestimates();
        for (float estimate : new float[] {2, 10, 11, 13}) {
            overestimates.add(10, estimate);
        }
        var json = JsonNodeFactory.instance.objectNode();
        overestimates.addTo(json);
        assertThat(json.toString())
                .startsWith("{\"share_not_over\":0.5,\"share_within_one\":0.75,\"mean_overestimate\":1.0,");
    }
}

package org.unscramble.learning.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unscramble.learning.storage.Local;
import org.unscramble.search.Result;
import org.unscramble.search.Status;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchSettings;

/** With made-up searches, whose best settings are known. */
class TunerTest {
    private static final Model MODEL = Local.at(Path.of("../search/src/test/resources/format-1/model.safetensors"))
            .read(Model::read);

    private interface Lengths {
        /** Null for a state that it gives up on. */
        Integer of(SearchSettings search, int state);
    }

    private final List<String> tried = new ArrayList<>();

    private Map<String, SearchSettings> tune(Lengths lengths, String... changes) {
        Tuner.Bench bench = (search, states) -> IntStream.range(0, states)
                .mapToObj(state -> lengths.of(search, state))
                .map(length -> new Result(
                        "", length == null ? Status.GAVE_UP : Status.SOLVED, length, null, search.anytime(), 0, "", ""))
                .toList();
        var settings = TuneSettings.from(Jobs.tiny(changes), "tune.states");
        return new Tuner(MODEL, settings, bench, (effort, trial) -> tried.add(effort), 3, 0).efforts();
    }

    @Test
    void eachEffortGetsTheHighestWeightThatItsBudgetAffords() {
        var efforts = tune((search, state) -> {
            double affordable = search.anytime() < 1e6 ? 0.4 : search.anytime() < 1e7 ? 0.6 : 0.8;
            return search.isBeam() || !search.isAnytime()
                    ? Integer.valueOf(40)
                    : search.weight() > affordable ? null : (int) (30 - 10 * search.weight());
        });
        assertThat(efforts.values()).extracting(SearchSettings::weight).containsExactly(0.4, 0.6, 0.8);
        assertThat(efforts.values())
                .extracting(SearchSettings::anytime)
                .containsExactly(370_000L, 3_700_000L, 37_000_000L);
        assertThat(efforts.values())
                .allMatch(search -> search.algorithm().equals("bwas") && search.maxNodes() > search.anytime());
    }

    @Test
    void aLuckyStateDoesNotUnseatTheWinner() {
        var efforts = tune(
                (search, state) -> search.isBeam()
                        ? 30
                        : search.anytime() < 1e6 ? 31 : List.of(24, 32, 32, 30).get(state % 4),
                "tune.states.normal=4");
        assertThat(efforts.values()).allMatch(SearchSettings::isBeam);
    }

    @Test
    void anEffortWithoutStatesTakesTheLastChoiceAtItsOwnSize() {
        var efforts = tune((search, state) -> search.isBeam() ? 30 : 31, "tune.states.normal=0", "tune.states.best=0");
        assertThat(tried).containsOnly("quick");
        assertThat((double) efforts.get("best").beam().width()
                        / efforts.get("quick").beam().width())
                .isBetween(90.0, 110.0);
    }

    @Test
    void theModelsOwnSearchIsKeptWhereItIsTriedAndShorter() {
        var efforts = tune((search, state) -> search.isAnytime() ? 31 : 30, "tune.states.best=0");
        assertThat(efforts.get("quick")).isEqualTo(MODEL.effort("quick"));
        assertThat(efforts.get("normal")).isEqualTo(MODEL.effort("normal"));
        assertThat(efforts.get("best").isAnytime()).isTrue();
    }

    @Test
    void passesReplaceASearchThatIsOnlyAsGood() {
        assertThat(tune((search, state) -> 30).values()).allMatch(SearchSettings::isAnytime);
    }

    @Test
    void aModelThatSolvesNothingKeepsItsSettings() {
        assertThat(tune((search, state) -> null)).isEqualTo(MODEL.efforts());
    }
}

package org.unscramble.learning.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unscramble.learning.storage.Local;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.Status;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.searches.beam.BeamSearch;

/** With made-up searches, whose best settings are known. */
class TunerTest {
    private static final Model MODEL = Local.at(Path.of("../search/src/test/resources/format-1/model.safetensors"))
            .read(Model::read);

    private interface Lengths {
        /** Null for a state that it gives up on. */
        Integer of(SearchSettings search, int state);
    }

    private final List<String> tried = new ArrayList<>();

    private Model model = MODEL;

    private Map<String, SearchSettings> tune(Lengths lengths, int normal, int best) {
        Tuner.Bench bench = (search, states) -> IntStream.range(0, states)
                .mapToObj(state -> lengths.of(search, state))
                .map(length -> new Result(
                        "", length == null ? Status.GAVE_UP : Status.SOLVED, length, null, search.anytime(), 0, "", ""))
                .toList();
        var settings = new TuneSettings(
                new TuneSettings.Times(Duration.ofMillis(300), Duration.ofSeconds(3), Duration.ofSeconds(30)),
                new TuneSettings.States(50, normal, best),
                List.of(0.2, 0.4, 0.6, 0.8, 1.0),
                true,
                Optional.empty(),
                1);
        Map<String, SearchSettings> efforts = new LinkedHashMap<>();
        new Tuner(model, settings, bench, (effort, trial) -> tried.add(effort), 3, 0)
                .efforts()
                .forEach((effort, keys) -> efforts.put(effort, keys.settings()));
        return efforts;
    }

    private Map<String, SearchSettings> tune(Lengths lengths) {
        return tune(lengths, 16, 4);
    }

    private static boolean isBeam(SearchSettings search) {
        return search.algorithm() instanceof BeamSearch.Settings;
    }

    private static double weight(SearchSettings search) {
        return ((BatchWeightedAStar.Settings) search.algorithm()).weight();
    }

    private static int size(SearchSettings search) {
        return ((Algorithm.Resizable) search.algorithm()).size();
    }

    @Test
    void eachEffortGetsTheHighestWeightThatItsBudgetAffords() {
        var efforts = tune((search, state) -> {
            double affordable = search.anytime() < 1e6 ? 0.4 : search.anytime() < 1e7 ? 0.6 : 0.8;
            return isBeam(search) || !search.isAnytime()
                    ? Integer.valueOf(40)
                    : weight(search) > affordable ? null : (int) (30 - 10 * weight(search));
        });
        assertThat(efforts.values()).extracting(TunerTest::weight).containsExactly(0.4, 0.6, 0.8);
        assertThat(efforts.values())
                .extracting(SearchSettings::anytime)
                .containsExactly(850_000L, 8_500_000L, 85_000_000L);
        assertThat(efforts.values()).allMatch(search -> search.maxNodes() > search.anytime());
    }

    @Test
    void aSmallNetworkIsChargedForFollowingItsWindows() {
        model = Local.at(Path.of("../models/puzzle48.safetensors")).read(Model::read);
        // Its few weights alone would afford over 8e6.
        assertThat(tune((search, state) -> 30, 0, 0).get("normal").anytime()).isBetween(3_500_000L, 4_500_000L);
    }

    @Test
    void aLuckyStateDoesNotUnseatTheWinner() {
        var efforts = tune(
                (search, state) -> isBeam(search)
                        ? 30
                        : search.anytime() < 1e6 ? 31 : List.of(24, 32, 32, 30).get(state % 4),
                4,
                4);
        assertThat(efforts.values()).allMatch(TunerTest::isBeam);
    }

    @Test
    void anEffortWithoutStatesTakesTheLastChoiceAtItsOwnSize() {
        var efforts = tune((search, state) -> isBeam(search) ? 30 : 31, 0, 0);
        assertThat(tried).containsOnly("quick");
        assertThat((double) size(efforts.get("best")) / size(efforts.get("quick")))
                .isBetween(90.0, 110.0);
    }

    @Test
    void theModelsOwnSearchIsKeptWhereItIsTriedAndShorter() {
        var efforts = tune((search, state) -> search.isAnytime() ? 31 : 30, 16, 0);
        assertThat(efforts.get("quick")).isEqualTo(MODEL.effort("quick").settings());
        assertThat(efforts.get("normal")).isEqualTo(MODEL.effort("normal").settings());
        assertThat(efforts.get("best").isAnytime()).isTrue();
    }

    @Test
    void passesReplaceASearchThatIsOnlyAsGood() {
        assertThat(tune((search, state) -> 30).values()).allMatch(SearchSettings::isAnytime);
    }

    @Test
    void aTwoSidedBeamGetsHalfOfTheNodesAndMustBeShorterToWin() {
        model = Local.at(Path.of("../models/cube3.safetensors")).read(Model::read);
        Lengths byBothHeads = (search, state) ->
                search.algorithm() instanceof BeamSearch.Settings beam && beam.ranking() == BeamSearch.Ranking.BOTH
                        ? 30
                        : 31;
        SearchSettings even = tune(byBothHeads, 0, 0).get("normal");
        SearchSettings shorter = tune(
                        (search, state) -> search.algorithm().isTwoSided() ? 29 : byBothHeads.of(search, state), 0, 0)
                .get("normal");
        assertThat(even.algorithm().isTwoSided()).isFalse();
        assertThat(shorter.algorithm().isTwoSided()).isTrue();
        assertThat(shorter.anytime()).isEqualTo(even.anytime() / 2);
    }

    @Test
    void aModelThatSolvesNothingKeepsItsSettings() {
        assertThat(tune((search, state) -> null).values())
                .containsExactlyElementsOf(MODEL.efforts().values().stream()
                        .map(SearchKeys::settings)
                        .toList());
    }
}

package org.unscramble.search.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzles;
import org.unscramble.network.Architecture;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.training.Learner;
import org.unscramble.network.training.StepRules;
import org.unscramble.network.training.Trainer;
import org.unscramble.search.Heuristic;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;

class DeviceChoiceTest {
    private static final Features CUBE = Features.named("pieces", Puzzles.named("cube3"));
    private static final Device GPU = new Named("opencl:0 (a GPU)", true, Optional.empty());
    private static final Device SECOND = new Named("opencl:1 (another)", true, Optional.empty());
    private static final Device PROCESSOR = new Named("opencl:2 (a CPU)", false, Optional.empty());

    private final List<String> notes = new ArrayList<>();

    private record Named(String name, boolean isAGpu, Optional<String> fault) implements Device {
        @Override
        public Heuristic heuristic(CpuNetwork network) {
            return network.heuristic();
        }

        @Override
        public Learner learner(Architecture architecture, int active, StepRules rules) {
            return new Trainer(architecture, active, rules, ThreadTeam.ALONE);
        }
    }

    private static DeviceChoice choice(String text) {
        return DeviceChoice.read(key -> text);
    }

    @Test
    void autoTakesOnlyAGpuThatPassesItsCheckAndSaysSo() {
        assertThat(DeviceChoice.AUTO.among(List.of(), 0, notes::add)).isEmpty();
        assertThat(DeviceChoice.AUTO.among(List.of(PROCESSOR), 0, notes::add)).isEmpty();
        assertThat(notes).isEmpty();
        assertThat(DeviceChoice.AUTO.among(List.of(new Named("", true, Optional.of("it errs"))), 0, notes::add))
                .isEmpty();
        assertThat(DeviceChoice.AUTO.among(List.of(GPU, PROCESSOR), 0, notes::add))
                .contains(GPU);
        assertThat(notes)
                .containsExactly(
                        "warning: using the CPU, since it errs",
                        "Using opencl:0 (a GPU); --device cpu keeps to the CPU");
    }

    @Test
    void autoLeavesSmallWorkAndConvolutionsToTheCpu() {
        assertThat(choice("auto").forWork(CUBE, 100_000).seeksADevice()).isFalse();
        assertThat(choice("auto").forWork(CUBE, 100_000_000).seeksADevice()).isTrue();
        assertThat(choice("opencl").forWork(CUBE, 1).seeksADevice()).isTrue();
        assertThat(choice("cpu").forWork(CUBE, 100_000_000).seeksADevice()).isFalse();
        Features history = Features.named("sticker-history", CUBE.puzzle());
        assertThat(choice("auto").forWork(history, 100_000_000).seeksADevice()).isFalse();
        assertThatThrownBy(() -> choice("opencl").forWork(history, 1)).hasMessageContaining("only dense networks");
    }

    @Test
    void aTaskTakesTheGpuThatItWasGivenUnlessTheUserNamesOne() {
        List<Device> all = List.of(GPU, SECOND, PROCESSOR);
        assertThat(choice("opencl").among(all, 1, notes::add)).contains(SECOND);
        assertThat(choice("auto").among(all, 1, notes::add)).contains(SECOND);
        assertThat(choice("opencl:2").among(all, 1, notes::add)).contains(PROCESSOR);
    }

    @Test
    void aMissingDeviceIsRefusedWithWhatToDo() {
        assertThatThrownBy(() -> choice("opencl").among(List.of(), 0, notes::add))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("install");
        assertThatThrownBy(() -> choice("opencl:1").among(List.of(GPU), 0, notes::add))
                .hasMessage("there is no device opencl:1; this machine has opencl:0 (a GPU)");
        assertThatThrownBy(() -> choice("opencl").find(notes::add)).hasMessageContaining("unscramble-opencl");
        assertThatThrownBy(() -> choice("cuda")).hasMessageContaining("auto, cpu, opencl");
    }
}

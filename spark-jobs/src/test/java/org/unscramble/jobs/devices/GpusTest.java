package org.unscramble.jobs.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.InvalidInputException;

class GpusTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3 | | 3", "3 | 2,3 | 1", "GPU-ab | GPU-ab | 0"})
    void cudaCountsOnlyTheVisibleDevices(String address, String visible, int device) {
        assertThat(Gpus.deviceNumber(address, visible)).isEqualTo(device);
    }

    @Test
    void aBackEndThatFailsAsItLoadsGetsTheAdvice() {
        assertThatThrownBy(() -> Gpus.advising(() -> {
                    throw new ExceptionInInitializerError(new IllegalStateException("No CUDA devices were found"));
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("No CUDA devices", "compute capability 8.9");
    }

    @Test
    void aGpuThatCudaCannotSeeIsRefused() {
        assertThatThrownBy(() -> Gpus.deviceNumber("1", "2,3")).hasMessageContaining("CUDA_VISIBLE_DEVICES");
    }
}

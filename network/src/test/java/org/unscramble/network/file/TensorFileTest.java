package org.unscramble.network.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unscramble.network.Architecture;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.file.BadFileException.Kind;

class TensorFileTest {
    private static final TensorFile.Format FORMAT = new TensorFile.Format("model", 1);
    private static final Network NETWORK = Network.random(new Architecture(3, new Shape(2, 2, 1)), 1);

    private static byte[] written(TensorFile.Format format) throws IOException {
        var out = new ByteArrayOutputStream();
        format.create(Map.of("note", "é"), NetworkTensors.of(NETWORK)).write(out);
        return out.toByteArray();
    }

    private static Kind failure(byte[] bytes) {
        try {
            FORMAT.read(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            return ((BadFileException) e).kind();
        }
        throw new AssertionError("the file was accepted");
    }

    @Test
    void aNetworkAndItsMetadataComeBackExactly() throws IOException {
        TensorFile file = FORMAT.read(new ByteArrayInputStream(written(FORMAT)));
        assertThat(file.text("note")).isEqualTo("é");
        assertThat(file.tensor("first.weight").shape()).containsExactly(3, 2);
        assertThat(NetworkTensors.read(file, NETWORK.architecture()).parameters())
                .isEqualTo(NETWORK.parameters());
    }

    @Test
    void everyTruncationIsCorrupt() throws IOException {
        byte[] bytes = written(FORMAT);
        for (int length = 0; length < bytes.length; length++) {
            assertThat(failure(Arrays.copyOf(bytes, length))).isEqualTo(Kind.CORRUPT);
        }
        assertThat(failure(Arrays.copyOf(bytes, bytes.length + 1))).isEqualTo(Kind.CORRUPT);
    }

    @Test
    void aChangeToAnyByteIsNoticed() throws IOException {
        byte[] bytes = written(FORMAT);
        for (int i = 0; i < bytes.length; i++) {
            byte[] changed = bytes.clone();
            changed[i] ^= 0x41;
            assertThat(failure(changed)).isIn(Kind.CORRUPT, Kind.FOREIGN);
        }
    }

    @Test
    void aNewerVersionAndAnotherKindOfFileAreToldFromDamage() throws IOException {
        assertThat(failure(written(new TensorFile.Format("model", 2)))).isEqualTo(Kind.TOO_NEW);
        assertThat(failure(written(new TensorFile.Format("checkpoint", 1)))).isEqualTo(Kind.FOREIGN);
        assertThat(failure("this is some text".getBytes(UTF_8))).isEqualTo(Kind.FOREIGN);
    }

    @Test
    void tensorsOfAnotherShapeAreRefused() throws IOException {
        TensorFile file = FORMAT.read(new ByteArrayInputStream(written(FORMAT)));
        assertThatThrownBy(() -> NetworkTensors.read(file, new Architecture(2, new Shape(3, 2, 1))))
                .hasMessageContaining("first.weight");
    }
}

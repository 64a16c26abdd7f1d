package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private static String shown(int columns) {
        var err = new StringWriter();
        var console = new Console(new StringWriter(), new PrintWriter(err), columns);
        console.update("Training", 0.5, "x".repeat(100));
        console.note("a note");
        console.update("Training", 1, "done");
        return err.toString();
    }

    @Test
    void aTerminalGetsABarThatFitsAndMakesWayForNotes() {
        String bar = "Training [############------------]  50%  xxxxxxx";
        assertThat(shown(50)).startsWith("\r" + bar + "\033[K\r\033[Ka note\n").endsWith("\n");
    }

    @Test
    void aLogGetsPlainLines() {
        assertThat(shown(0)).matches("a note\nTraining 100%  [0-9:]+  done\n");
    }
}

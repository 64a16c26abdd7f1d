package org.unscramble.app.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.unscramble.env.Picture;

class ConsoleTest {
    @Test
    @org.junit.jupiter.api.Timeout(60)
    void aTerminalGetsABarThatFitsAndMakesWayForNotes() {
        var err = new StringWriter();
        var console = new Console(new StringWriter(), new PrintWriter(err), 50);
        console.update("Training", 0.5, "x".repeat(100));
        while (!err.toString().endsWith("\033[K")) {
            Thread.onSpinWait();
        }
        console.note("a note");
        console.update("Training", 1, "done");

        assertThat(err.toString())
                .startsWith("\rTraining  50% [")
                .contains("\033[K\r\033[Ka note\n")
                .endsWith("done\n");
        assertThat(err.toString().replace("\033[K", "").lines()).allMatch(line -> line.length() < 50);
    }

    @Test
    void aLogGetsALineWithTheTimeForEachStage() {
        var err = new StringWriter();
        var console = new Console(new StringWriter(), new PrintWriter(err), 0);
        DoubleStream.of(0.5, 1, 0, 0.25, 1).forEach(done -> console.update("Training", done, "x"));

        assertThat(err.toString()).matches("(\\d\\d:\\d\\d:\\d\\d Training 100% \\[=+] \\([0-9: /?]+\\) x\n){2}");
    }

    @Test
    void aPictureIsColouredOnlyOnATerminal() {
        assumeTrue(System.getenv("NO_COLOR") == null);
        var picture = Picture.of(1, 1, (row, column) -> new Picture.Cell("R\033", Picture.Colour.RED));
        var err = new StringWriter();
        new Console(new StringWriter(), new PrintWriter(err), 0).draw(picture);
        new Console(new StringWriter(), new PrintWriter(err), 80).draw(picture);
        assertThat(err).hasToString("R\n\033[38;5;16;48;5;196mR \033[0m\n");
    }
}

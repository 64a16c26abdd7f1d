package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.unscramble.env.Picture;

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

    @Test
    void theNextStageOfARecipeIsTimedFromItsOwnStart() {
        var err = new StringWriter();
        var seconds = DoubleStream.of(0, 1000, 1010, 1030).iterator();
        var console = new Console(new StringWriter(), new PrintWriter(err), 0, seconds::nextDouble);
        DoubleStream.of(0.5, 1, 0, 0.25).forEach(done -> console.update("Training", done, "x"));
        assertThat(err.toString().lines()).containsExactly("Training 100%  16:40  x", "Training  25%  1:00 left  x");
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

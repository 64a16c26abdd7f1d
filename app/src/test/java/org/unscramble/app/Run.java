package org.unscramble.app;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.unscramble.app.terminal.Console;

/** One command, run in this JVM. */
public record Run(int code, String out, String err) {
    public static Run of(Object... arguments) {
        System.setProperty("unscramble.home", "..");
        var out = new StringWriter();
        var err = new StringWriter();
        int code = Main.execute(
                new Console(out, new PrintWriter(err), 0),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(code, out.toString(), err.toString());
    }
}

package org.unscramble.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Picture;
import org.unscramble.learning.Progress;
import org.unscramble.network.cpu.Processor;

/** Results on standard output; notes and progress on standard error, as a bar on a terminal and as sparse lines elsewhere. */
final class Console implements Progress {
    /** Whoever read the results has stopped, as head does. */
    static final class ReaderGoneException extends RuntimeException {}

    interface Printing {
        void to(Writer out) throws IOException;
    }

    private static final int BAR_CELLS = 24;
    private static final double SECONDS_BETWEEN_BARS = 0.1;
    private static final double SECONDS_BETWEEN_LINES = 15;

    private final Writer out;
    private final PrintWriter err;

    /** The terminal's width, or 0 if standard error is not one. */
    private final int columns;

    private final DoubleSupplier seconds;

    private String stage = "";
    private double stageStart;
    private double doneAtStart;
    private double lastDone;
    private double lastShown;
    private boolean barOnScreen;

    Console(Writer out, PrintWriter err, int columns) {
        this(out, err, columns, () -> (double) System.nanoTime() / 1e9);
    }

    Console(Writer out, PrintWriter err, int columns, DoubleSupplier seconds) {
        this.seconds = seconds;
        this.out = out;
        this.err = err;
        this.columns = columns;
    }

    PrintWriter helpWriter() {
        return new PrintWriter(out, true);
    }

    void result(String line) {
        print(writer -> writer.append(line).append('\n'));
    }

    void print(Printing printing) {
        eraseBar();
        try {
            printing.to(out);
            out.flush();
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new ReaderGoneException();
            }
            throw new InvalidInputException("cannot write to standard output: " + e.getMessage(), e);
        }
    }

    @Override
    public synchronized void note(String line) {
        eraseBar();
        err.println(line.replaceAll("[\\p{Cc}&&[^\\e]]+", " "));
    }

    boolean isTerminal() {
        return columns > 0;
    }

    void draw(Picture picture) {
        boolean coloured =
                isTerminal() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        for (List<Picture.Cell> row : picture.rows()) {
            note(row.stream()
                    .map(cell -> coloured ? painted(cell) : oneLine(cell.text()))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
    }

    /** Black on one of the terminal's 256 colours, which unlike its basic 16 include orange and ignore its theme. */
    private static String painted(Picture.Cell cell) {
        int background =
                switch (cell.colour()) {
                    case PLAIN -> 0;
                    case WHITE -> 255;
                    case RED -> 196;
                    case GREEN -> 40;
                    case YELLOW -> 226;
                    case ORANGE -> 208;
                    case BLUE -> 33;
                    case GREY -> 245;
                };
        return background == 0
                ? oneLine(cell.text())
                : "\033[38;5;16;48;5;" + background + "m" + oneLine(cell.text()) + "\033[0m";
    }

    void error(String message) {
        note("unscramble: " + oneLine(message));
    }

    void fault(Throwable failure) {
        error("this is a fault in Unscramble; please report it, with what follows");
        failure.printStackTrace(err);
        err.flush();
    }

    void warnIfKernelsAreSlow() {
        Processor.fallbackWarning().ifPresent(warning -> note("warning: " + warning));
    }

    /** Text from a file may hold line breaks, or codes that would control the terminal. */
    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    @Override
    public synchronized void update(String name, double done, String detail) {
        double now = seconds.getAsDouble();
        // The stages of a recipe all have one name.
        boolean startsAgain = done < lastDone;
        lastDone = done;
        if (startsAgain || !name.equals(stage)) {
            stage = name;
            stageStart = now;
            doneAtStart = done;
            lastShown = columns > 0 ? Double.NEGATIVE_INFINITY : now;
        }
        if (done < 1 && now - lastShown < (columns > 0 ? SECONDS_BETWEEN_BARS : SECONDS_BETWEEN_LINES)) {
            return;
        }
        lastShown = now;
        double elapsed = now - stageStart;
        String time = done >= 1
                ? "  " + clock(elapsed)
                : done > doneAtStart ? "  " + clock(elapsed * (1 - done) / (done - doneAtStart)) + " left" : "";
        String status = String.format(Locale.ROOT, "%3d%%%s  %s", (int) (100 * done), time, detail);
        if (columns == 0) {
            err.println(name + " " + status);
            return;
        }
        int full = (int) (BAR_CELLS * done);
        String line = name + " [" + "#".repeat(full) + "-".repeat(BAR_CELLS - full) + "] " + status;
        barOnScreen = done < 1;
        err.print(
                "\r" + line.substring(0, Math.min(line.length(), columns - 1)) + "\033[K" + (barOnScreen ? "" : "\n"));
        err.flush();
    }

    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole >= 3600
                ? String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }

    private synchronized void eraseBar() {
        if (barOnScreen) {
            err.print("\r\033[K");
            err.flush();
            barOnScreen = false;
        }
    }
}

package org.unscramble.app.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Picture;
import org.unscramble.learning.Progress;
import org.unscramble.network.cpu.Processor;

/** Results on standard output; notes and progress on standard error, as a bar on a terminal and as sparse lines elsewhere. */
public final class Console implements Progress {
    /** Whoever read the results has stopped, as head does. */
    public static final class ReaderGoneException extends RuntimeException {}

    public interface Printing {
        void to(Writer out) throws IOException;
    }

    private static final int LINE_WIDTH = 100;

    private final Writer out;
    private final PrintWriter err;

    /** The terminal's width, or 0 if standard error is not one. */
    private final int columns;

    private @Nullable StageBar bar;

    /** Guards standard error, and {@link #barOnScreen}. The console's own lock guards {@link #bar}. */
    private final Object screen = new Object();

    private boolean barOnScreen;

    public Console(Writer out, PrintWriter err, int columns) {
        this.out = out;
        this.err = err;
        this.columns = columns;
    }

    public PrintWriter helpWriter() {
        return new PrintWriter(out, true);
    }

    public void result(String line) {
        print(writer -> writer.append(line).append('\n'));
    }

    public void print(Printing printing) {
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
    public void note(String line) {
        synchronized (screen) {
            eraseBar();
            err.println(line.replaceAll("[\\p{Cc}&&[^\\e]]+", " "));
        }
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

    public synchronized void error(String message) {
        endStage();
        note("unscramble: " + oneLine(message));
    }

    public void fault(Throwable failure) {
        error("this is a fault in Unscramble; please report it, with what follows");
        failure.printStackTrace(err);
        err.flush();
    }

    public void warnIfKernelsAreSlow() {
        Processor.fallbackWarning().ifPresent(warning -> note("warning: " + warning));
    }

    /** Text from a file may hold line breaks, or codes that would control the terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    @Override
    public synchronized void update(String name, double done, String detail) {
        StageBar current = bar;
        if (current == null || !current.goesOnWith(name, done)) {
            endStage();
            current = new StageBar(
                    name,
                    done,
                    isTerminal() ? Math.min(LINE_WIDTH, columns - 1) : LINE_WIDTH,
                    isTerminal(),
                    this::show);
            bar = current;
        }
        current.update(done, detail);
        if (done >= 1) {
            bar = null;
            String last = current.close();
            note(isTerminal() ? last : stamped(last));
        }
    }

    private void endStage() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    private void show(String line) {
        synchronized (screen) {
            if (isTerminal()) {
                barOnScreen = true;
                err.append('\r').append(line).append("\033[K").flush();
            } else {
                note(stamped(line));
            }
        }
    }

    private static String stamped(String line) {
        return DateTimeFormatter.ofPattern("HH:mm:ss ").format(LocalTime.now(ZoneId.systemDefault())) + line;
    }

    public static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole >= 3600
                ? String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }

    private void eraseBar() {
        synchronized (screen) {
            if (barOnScreen) {
                err.print("\r\033[K");
                err.flush();
                barOnScreen = false;
            }
        }
    }
}

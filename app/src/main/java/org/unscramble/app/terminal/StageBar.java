package org.unscramble.app.terminal;

import java.time.Duration;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;

/** The progress of one stage of work, which the library times and draws on a thread of its own. */
final class StageBar {
    private static final int STEPS = 1_000_000;
    private static final int MILLIS_BETWEEN_BARS = 100;
    private static final int MILLIS_BETWEEN_LINES = 15_000;

    private final String name;
    private final ProgressBar bar;
    private volatile String latest = "";
    private volatile boolean isClosing;

    /** {@code show} gets the line after each interval in which there was progress, and at first if the bar is {@code live}. */
    StageBar(String name, double done, int width, boolean live, Consumer<String> show) {
        this.name = name;
        this.bar = ProgressBar.builder()
                .setTaskName(name)
                .setInitialMax(STEPS)
                .setUnit("", STEPS)
                .startsFrom(stepsOf(done), Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(live ? MILLIS_BETWEEN_BARS : MILLIS_BETWEEN_LINES)
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> {
                            boolean isDue = !isClosing && (live || !latest.isEmpty());
                            // The count of steps says nothing that the percentage does not.
                            latest = line.replaceFirst("] [01]/1 ", "] ").stripTrailing();
                            if (isDue) {
                                show.accept(latest);
                            }
                        },
                        width))
                .build();
    }

    /** The stages of a recipe all have one name, so a step back starts another. */
    boolean goesOnWith(String stage, double done) {
        return stage.equals(name) && stepsOf(done) >= bar.getCurrent();
    }

    void update(double done, String detail) {
        bar.setExtraMessage(detail).stepTo(stepsOf(done));
    }

    /** Returns the last line, which is not shown. It waits for the library's thread, so hold no lock that {@code show} takes. */
    String close() {
        isClosing = true;
        bar.close();
        return latest;
    }

    private static long stepsOf(double done) {
        return (long) (STEPS * Math.min(1, done));
    }
}

package org.unscramble.app;

import java.time.Duration;
import java.util.function.BiConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;

/** The progress of one stage of work, which the library times and draws on a thread of its own. */
final class StageBar {
    private static final int STEPS = 1_000_000;

    private final String name;
    private final ProgressBar bar;

    /** {@code show} gets this bar and its line, at first and then at each interval in which there was progress. */
    StageBar(String name, double done, int width, Duration interval, BiConsumer<StageBar, String> show) {
        this.name = name;
        this.bar = ProgressBar.builder()
                .setTaskName(name)
                .setInitialMax(STEPS)
                .setUnit("", STEPS)
                .startsFrom(stepsOf(done), Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis((int) interval.toMillis())
                .setConsumer(new DelegatingProgressBarConsumer(
                        // The count of steps says nothing that the percentage does not.
                        line -> show.accept(
                                this, line.replaceFirst("] [01]/1 ", "] ").stripTrailing()),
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

    void close() {
        bar.close();
    }

    private static long stepsOf(double done) {
        return (long) (STEPS * Math.min(1, done));
    }
}

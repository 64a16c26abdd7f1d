package org.unscramble.app.report;

import java.time.Duration;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Values;
import org.unscramble.learning.Progress;
import org.unscramble.learning.storage.Location;

/** Passes a job's progress on, and now and then rewrites the report in its folder from what the job has saved. */
public final class LiveReport implements Progress {
    /** However long a page takes, the job spends no more than about this share of its time on them. */
    private static final double MOST_SHARE_OF_TIME = 0.02;

    private record Keys(@Key(name = "report.every") Duration every) {}

    private final Progress shown;
    private final Location folder;
    private final Duration every;
    private long lastNanos = System.nanoTime();
    private long tookNanos;

    public LiveReport(Progress shown, Location folder, Values settings) {
        this.shown = shown;
        this.folder = folder;
        this.every = settings.bind("", Keys.class).every();
    }

    @Override
    public void note(String line) {
        shown.note(line);
    }

    @Override
    public void update(String stage, double done, String detail) {
        shown.update(stage, done, detail);
    }

    @Override
    public void saved() {
        long start = System.nanoTime();
        if (every.compareTo(Duration.ofNanos(start - lastNanos)) > 0
                || (double) tookNanos > MOST_SHARE_OF_TIME * (double) (start - lastNanos)) {
            return;
        }
        try {
            Report.writeLive(folder);
        } catch (InvalidInputException e) {
            shown.note("warning: " + e.getMessage());
        }
        lastNanos = System.nanoTime();
        tookNanos = lastNanos - start;
    }
}

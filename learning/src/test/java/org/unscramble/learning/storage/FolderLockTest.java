package org.unscramble.learning.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.env.InvalidInputException;

class FolderLockTest {
    private static final FolderLock.Owner ELSEWHERE = new FolderLock.Owner("other-host", 7, "once");
    private static final Duration NEVER = Duration.ofDays(1);

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private FolderLock acquire(Duration beat, FolderLock.Owner owner) {
        return FolderLock.acquire(Local.at(folder), notes::add, beat, owner);
    }

    private FolderLock acquire() {
        return acquire(Duration.ofMillis(100), FolderLock.Owner.current());
    }

    @Test
    void aSecondJobIsRefusedUntilTheFirstEnds() {
        try (var first = acquire()) {
            assertThatThrownBy(this::acquire)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("in use by another job (process "
                            + ProcessHandle.current().pid());
            first.check();
        }
        acquire().close();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aJobOnAnotherMachineHoldsTheFolderWhileItRenewsItsClaim() {
        try (var first = acquire(Duration.ofMillis(10), ELSEWHERE)) {
            assertThatThrownBy(this::acquire).hasMessageContaining("process 7 on other-host");
            first.check();
        }
    }

    @Test
    void aJobThatStandsStillIsReplacedAndThenStops() {
        try (var frozen = acquire(NEVER, ELSEWHERE);
                var second = acquire()) {
            assertThat(notes).singleElement().asString().contains("Waiting");
            assertThatThrownBy(frozen::check).hasMessageContaining("taken over");
            second.check();
        }
    }

    @Test
    void aDeadProcessOnThisMachineIsReplacedWithoutWaiting() {
        try (var dead = acquire(
                        NEVER, new FolderLock.Owner(FolderLock.Owner.current().machine(), Integer.MAX_VALUE, "once"));
                var second = acquire()) {
            assertThat(notes).isEmpty();
            assertThatThrownBy(dead::check).hasMessageContaining("taken over");
            second.check();
        }
    }

    @Test
    void ofJobsThatStartTogetherNoTwoGetTheFolder() {
        for (int i = 0; i < 10; i++) {
            List<FolderLock> holders = IntStream.range(0, 4)
                    .mapToObj(job -> CompletableFuture.supplyAsync(this::acquire, task -> new Thread(task).start())
                            .exceptionally(refusal -> null))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .filter(Objects::nonNull)
                    .toList();
            assertThat(holders).hasSizeLessThan(2);
            holders.forEach(FolderLock::close);
        }
    }
}

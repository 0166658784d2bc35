package dev.smartbox.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltOnceTest {
    @TempDir
    Path target;

    @Test
    void anInterruptedBuildIsNotUsed() {
        Path home = target.resolve("program");
        assertThatThrownBy(() -> BuiltOnce.folder(home, draft -> {
                    Files.createFile(draft.resolve("half"));
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(home).doesNotExist();

        BuiltOnce.folder(home, draft -> Files.createFile(draft.resolve("whole")).getParent());

        assertThat(home.toFile().list()).containsExactly("whole");
        assertThat(target.resolve("program.draft")).doesNotExist();
    }

    @Test
    void callersAtTheSameTimeShareOneBuild() throws Exception {
        int callers = 4;
        CountDownLatch arrived = new CountDownLatch(callers);
        AtomicInteger builds = new AtomicInteger();
        Callable<Path> caller = () -> {
            arrived.countDown();
            return BuiltOnce.folder(target.resolve("program"), draft -> {
                builds.incrementAndGet();
                Wait.until("every caller had arrived", () -> arrived.getCount() == 0);
                return Files.createFile(draft.resolve("whole")).getParent();
            });
        };

        try (ExecutorService threads = Executors.newFixedThreadPool(callers)) {
            for (Future<Path> home : threads.invokeAll(Collections.nCopies(callers, caller))) {
                assertThat(home.get().resolve("whole")).exists();
            }
        }
        assertThat(builds).hasValue(1);
    }

    @Test
    void aReleaseWhoseCommitIsMissingSaysHowToGetIt() {
        Release unknown = new PastRelease("0.0.0", "1".repeat(40));

        assertThatThrownBy(unknown::prepare)
                .isInstanceOfAny(MissingHistory.class, MissingProgram.class)
                .hasMessageMatching("(?s).*(git fetch --unshallow|apt install git).*");
    }
}

package dev.galley.testing;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Waits for a condition. The limit is only there to end a test that has failed. */
public final class Await {
    public static final Duration LIMIT = Duration.ofSeconds(40);

    private Await() {}

    /** Repeats the assertions until they hold, ever less often, so that a long wait leaves the processors to others. */
    public static void until(ThrowingRunnable assertions) {
        Awaitility.await()
                .atMost(LIMIT)
                .pollDelay(Duration.ZERO)
                .pollInterval((count, previous) -> Duration.ofMillis(Math.min(5L * count, 50)))
                .pollInSameThread()
                .dontCatchUncaughtExceptions()
                .untilAsserted(assertions);
    }
}

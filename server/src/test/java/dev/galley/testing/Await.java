package dev.galley.testing;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Waits for a condition. The limit is only there to end a test that has failed. */
public final class Await {
    public static final Duration LIMIT = Duration.ofSeconds(40);

    private Await() {}

    /** Repeats the assertions until they hold. */
    public static void until(ThrowingRunnable assertions) {
        Awaitility.await()
                .atMost(LIMIT)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .pollInSameThread()
                .dontCatchUncaughtExceptions()
                .untilAsserted(assertions);
    }
}

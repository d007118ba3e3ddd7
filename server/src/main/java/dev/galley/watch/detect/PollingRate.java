package dev.galley.watch.detect;

import java.util.concurrent.TimeUnit;

/** How often to poll: as often as a share of one core allows, up to a limit. */
enum PollingRate {
    /** For the few paths outside the tree, on a system that has no events for them. */
    EAGER(50, 100),
    /** For a whole tree. It takes at most 1% of a core. */
    STEADY(250, 100),
    /** To check that file events arrive. It takes at most 0.5% of a core. */
    OCCASIONAL(1000, 200);

    private final int shortestPauseMillis;
    private final int pausePerWork;

    PollingRate(int shortestPauseMillis, int pausePerWork) {
        this.shortestPauseMillis = shortestPauseMillis;
        this.pausePerWork = pausePerWork;
    }

    long pauseAfter(long workNanos) {
        return Math.max(TimeUnit.MILLISECONDS.toNanos(shortestPauseMillis), workNanos * pausePerWork);
    }
}

package dev.galley.watch.detect;

import java.util.concurrent.TimeUnit;

/**
 * How often to poll. The pause between two scans grows with the time that a scan takes, which limits polling to a share
 * of one core, and it never falls below a minimum.
 */
enum PollingRate {
    /** For the few paths outside the tree, on a system that has no file events for single paths. */
    SINGLE_PATHS(50, 100),
    /** For a whole tree. It takes at most 1% of a core. */
    WHOLE_TREE(250, 100),
    /** To check that file events arrive. It takes at most 0.5% of a core. */
    EVENT_CHECK(1000, 200);

    private final int minPauseMillis;
    private final int pauseToWorkRatio;

    PollingRate(int minPauseMillis, int pauseToWorkRatio) {
        this.minPauseMillis = minPauseMillis;
        this.pauseToWorkRatio = pauseToWorkRatio;
    }

    long pauseNanosAfter(long workNanos) {
        return Math.max(TimeUnit.MILLISECONDS.toNanos(minPauseMillis), workNanos * pauseToWorkRatio);
    }
}

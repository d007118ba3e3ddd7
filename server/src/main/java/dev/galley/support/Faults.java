package dev.galley.support;

import java.util.function.Consumer;

/** Keeps a long-lived thread alive when one piece of its work meets a fault in Galley itself. */
public final class Faults {
    private Faults() {}

    /**
     * Runs {@code work}, and hands any fault to {@code handler}. Running out of stack or memory counts as a fault that
     * can be survived, because one huge or deeply nested chapter can cause it and the next edit can mend it.
     */
    public static void guard(Runnable work, Consumer<Throwable> handler) {
        try {
            work.run();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            handler.accept(fault);
        }
    }
}

package dev.galley.run.program;

import dev.galley.diagnostic.Location;

/**
 * One piece of a page that a program has emitted. A block of nimib's may become several: {@code nbCode} emits its code
 * and then its output.
 *
 * @param language the language of {@link Kind#CODE}, or empty
 * @param title the file name that is shown above {@link Kind#CODE}, or empty
 * @param location the statement that made the block
 */
public record EmittedBlock(Kind kind, String text, String language, String title, Location location) {
    public enum Kind {
        /** Markdown that is complete in itself: nothing that it leaves open reaches into the next block. */
        MARKDOWN,
        CODE,
        /** What code has printed, as plain text. */
        OUTPUT,
        /** HTML, which may open an element that a later block closes. */
        HTML,
        /** JavaScript that runs in the page. */
        SCRIPT
    }
}

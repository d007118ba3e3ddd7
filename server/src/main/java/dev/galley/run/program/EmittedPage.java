package dev.galley.run.program;

import java.util.List;

/**
 * All that a program has emitted.
 *
 * @param title the window's title, or empty if the program set none
 * @param latex whether the program called {@code useLatex}
 * @param mathJax whether the program set {@code mathjax_support}
 * @param contents the entries, if the program is the one that declares the book's contents
 */
public record EmittedPage(
        String title, boolean latex, boolean mathJax, List<EmittedBlock> blocks, List<TocEntry> contents) {
    public static final EmittedPage EMPTY = new EmittedPage("", false, false, List.of(), List.of());
}

package dev.galley.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;

/** Preprocessors written for the shell, which starts much faster than an interpreter. */
final class ShellPlugins {
    private ShellPlugins() {}

    /**
     * Writes a program that keeps its input in {@code .NAME.json}, and answers with the book after {@code edits}.
     *
     * @param edits a script for sed, which sees the book's JSON as one line
     */
    static void install(TestBook book, String path, String edits) {
        book.file(path, """
                #!/bin/sh
                [ "$1" = supports ] && { [ "$2" != latex ]; exit; }
                tee ".${0##*/}.json" | sed -e 's/^.*"mdbook_version":"[^"]*"},//' -e 's/]$//' -e '%s'
                """.formatted(edits));
        assertThat(book.path(path).toFile().setExecutable(true)).isTrue();
        book.environment("PATH", book.path("../bin") + ":" + System.getenv("PATH"));
    }
}

package dev.galley.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.galley.testing.Await;
import dev.galley.testing.TestBook;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presses Tab in real shells, on a terminal that zsh provides. */
class CompletionsTest {
    /** Types, completes and enters each line. A shell function stands in for Galley, and records its arguments. */
    private static final String COMPLETION_DRIVER = """
            zmodload zsh/zpty
            zpty shell "$1"
            zpty -w shell "galley() { printf '%s|' \\"\\$@\\" >> typed; echo >> typed; echo DO''NE; }; $2; echo DO''NE"
            zpty -r shell seen '*DONE*'
            shift 2
            for line in "$@"; do
              zpty -w shell "$line"$'\\t'
              zpty -r shell seen '*DONE*'
            done
            zpty -d shell
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    bash | bash --norc | eval "$(cat script/_galley)"
                    zsh  | zsh -f      | fpath=($PWD/script $fpath); autoload compinit; compinit -uD
                    zsh  | zsh -f      | autoload compinit; compinit -uD; eval "$(cat script/_galley)"
                    """)
    void tabCompletesCommandsOptionsValuesAndFolders(String shell, String start, String install, @TempDir Path temp)
            throws IOException, InterruptedException {
        assumeTrue(
                System.getenv("CI") != null
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "zsh"))),
                "zsh is not installed");
        TestBook book = TestBook.in(temp)
                .file("a folder/x.md", "")
                .file("nimib.toml", "")
                .file("mkdocs.yml", "");
        book.file("script/_galley", book.run("completions", shell).clean().out());
        Map<String, String> expected = new LinkedHashMap<>();
        expected.put("galley cle", "clean|");
        expected.put("galley wa", "watch|");
        expected.put("galley clean --dr", "clean|--dry-run|");
        expected.put("galley build --strict --kee", "build|--strict|--keep-going|");
        expected.put("galley check --format gi", "check|--format|github|");
        expected.put("galley build --format gi", "build|--format|github|");
        expected.put("galley completions z", "completions|zsh|");
        expected.put("galley build a", "build|a folder|");
        expected.put("galley serve n", "serve|nimib.toml|");
        expected.put("galley serve m", "serve|mkdocs.yml|");
        expected.put("galley build -d a", "build|-d|a folder|");
        expected.put("galley check --only a", "check|--only|a folder|");

        List<String> command = new ArrayList<>(List.of("zsh", "-fc", COMPLETION_DRIVER, "typist", start, install));
        command.addAll(expected.keySet());
        ProcessBuilder typist =
                new ProcessBuilder(command).directory(book.root().toFile());
        // Bash would write its history as it dies, while the folder is being deleted.
        typist.environment().putAll(Map.of("HOME", temp.toString(), "TERM", "vt100", "HISTFILE", "/dev/null"));
        Process process = typist.redirectErrorStream(true).start();
        try {
            assertThat(process.waitFor(Await.LIMIT.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                    .isEmpty();
        } finally {
            process.destroyForcibly();
        }
        assertThat(book.read("typed").replace("/|", "|").lines()).containsExactlyElementsOf(expected.values());
    }
}

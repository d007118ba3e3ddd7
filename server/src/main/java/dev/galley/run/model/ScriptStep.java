package dev.galley.run.model;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell as it is run: without its place in the Markdown, and with its language and inputs looked up.
 *
 * @param number its place among the page's cells, from 1
 * @param key changes with the code, options and inputs of this step and of every step before it
 * @param toolchain absent if the step is only saved, or its language is unknown
 * @param setupFailure why it cannot be run
 */
public record ScriptStep(
        int number,
        String key,
        String code,
        CodeCell.Options options,
        @Nullable Toolchain toolchain,
        List<InputFile> inputs,
        @Nullable StepFailure setupFailure) {
    /** The name is the way to the file from the page's folder, and so from the working folder */
    public record InputFile(String name, Path file) {}

    String codeDigest() {
        return ContentDigest.ofAll(code);
    }

    /** Whether later blocks see what this one defines. */
    public boolean isShared() {
        return toolchain != null && toolchain.sharesState() && !options.isolated() && !options.fails();
    }

    public boolean usesToolchain(Toolchain language) {
        return language.equals(toolchain);
    }
}

package dev.galley.run.model;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is ready to run: its language and inputs are resolved, and its location in the Markdown is left out.
 *
 * @param number the position among the page's cells, counted from 1
 * @param key a digest of the code, options and inputs of this step and of every step before it
 * @param toolchain null if the step is only saved as a file, or if its language is unknown
 * @param setupFailure why the step cannot be run, such as an unknown language or a missing input
 */
public record ScriptStep(
        int number,
        String key,
        String code,
        CodeCell.Options options,
        @Nullable Toolchain toolchain,
        List<InputFile> inputs,
        @Nullable StepFailure setupFailure) {
    /**
     * An input file. Its name is the path from the page's folder, and also the path of its copy in the working folder.
     */
    public record InputFile(String name, Path file) {}

    String codeDigest() {
        return ContentDigest.ofAll(code);
    }

    /** Whether the block is only saved as a file. */
    public boolean runsNothing() {
        return toolchain == null && setupFailure == null;
    }

    /** Whether later blocks can use what this block defines. */
    public boolean isShared() {
        return toolchain != null && toolchain.sharesState() && !options.isolated() && !options.fails();
    }

    /** Whether the value of the block's final expression is part of its output. */
    public boolean showsValue() {
        return toolchain != null && toolchain.settings().showValue();
    }

    public boolean usesToolchain(Toolchain language) {
        return language.equals(toolchain);
    }
}

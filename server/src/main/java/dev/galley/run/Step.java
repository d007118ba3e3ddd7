package dev.galley.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell as it is run: without its place in the Markdown, and with its language and inputs looked up.
 *
 * @param number its place among the page's cells, from 1
 * @param key changes with the code, options and inputs of this step and of every step before it
 * @param toolchain absent if the step is only saved, or its language is unknown
 * @param obstacle why it cannot be run
 */
record Step(
        int number,
        String key,
        String code,
        Cell.Options options,
        @Nullable Toolchain toolchain,
        List<Input> inputs,
        @Nullable Failure obstacle) {
    /** The name is the way to the file from the page's folder, and so from the working folder */
    record Input(String name, Path file) {}

    String codeDigest() {
        return Digest.ofAll(code);
    }

    /** Whether later blocks see what this one defines. */
    boolean isShared() {
        return toolchain != null && toolchain.sharesState() && !options.isolated() && !options.fails();
    }

    boolean isIn(Toolchain language) {
        return language.equals(toolchain);
    }
}

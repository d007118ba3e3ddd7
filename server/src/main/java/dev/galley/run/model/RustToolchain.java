package dev.galley.run.model;

import dev.galley.run.rust.RustCode;
import java.util.List;

/**
 * The built-in way to run {@code rust} blocks. Rust is not among the {@link BuiltInLanguages} for two reasons: its
 * toolchain depends on the block, and a book's own {@code [galley.run.rust]} replaces it instead of adjusting it.
 *
 * <p>Blocks share state if their toolchains are equal, so blocks of different editions do not.
 */
final class RustToolchain {
    static final String NAME = "rust";

    private RustToolchain() {}

    static Toolchain of(CodeCell cell) {
        String edition = cell.words().stream()
                .filter(word -> word.matches("edition\\d{4}"))
                .reduce((earlier, later) -> later)
                .orElse("edition2015")
                .substring("edition".length());
        LanguageSettings settings = new LanguageSettings(
                NAME,
                "rs",
                List.of("rustc", "--edition", edition, "-A", "warnings", "-o", "{build}/main", "{file}"),
                List.of("{build}/main"),
                "",
                RustCode.of(cell.code()).hasMain() ? "" : "::std::println!(\"{text}\");",
                "",
                JavaSettings.NONE,
                false);
        return new Toolchain(settings, Toolchain.ExecutionStrategy.RUST, List.of(), edition);
    }

    /** The cell's options, with rustdoc's words for an expected failure read as {@code fails}. */
    static CodeCell.Options options(CodeCell cell) {
        CodeCell.Options written = cell.options();
        boolean fails = written.fails()
                || cell.words().contains("should_panic")
                || cell.words().contains("compile_fail");
        return new CodeCell.Options(
                written.runs(),
                fails,
                written.expectedFailure(),
                written.showsTable(),
                written.isolated(),
                written.save(),
                written.inputs(),
                written.timeout(),
                written.scopes());
    }
}

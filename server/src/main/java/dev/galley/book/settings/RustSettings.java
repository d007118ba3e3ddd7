package dev.galley.book.settings;

import java.util.Optional;

/**
 * The {@code [rust]} table.
 *
 * @param edition the edition of the book's Rust examples; empty for the compiler's default
 */
public record RustSettings(String edition) {
    public static final RustSettings DEFAULT = new RustSettings("");

    /** The edition as a fence would give it, such as {@code edition2021}. */
    public Optional<String> editionAttribute() {
        return edition.isEmpty() ? Optional.empty() : Optional.of("edition" + edition);
    }
}

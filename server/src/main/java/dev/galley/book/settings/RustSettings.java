package dev.galley.book.settings;

/** @param edition the edition of the book's Rust examples; empty for the compiler's default */
public record RustSettings(String edition) {
    public static final RustSettings DEFAULT = new RustSettings("");
}

package dev.galley.diagnostic;

/** The sizes beyond which a book gets an error instead of a long wait. */
public final class Limits {
    public static final int MAX_SOURCE_FILE_BYTES = 16 << 20;
    public static final int MAX_PAGE_CHARACTERS = 32 << 20;
    public static final int MAX_INCLUDE_DEPTH = 10;
    public static final int MAX_CHAPTERS = 50_000;
    public static final int MAX_CONTENTS_DEPTH = 32;

    /** This counts entries of every kind, because drafts, links and part titles take memory as chapters do. */
    public static final int MAX_CONTENTS_ENTRIES = 2 * MAX_CHAPTERS;

    /** No system opens a longer path. */
    public static final int MAX_PATH_CHARACTERS = 4096;

    private Limits() {}
}

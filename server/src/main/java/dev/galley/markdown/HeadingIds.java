package dev.galley.markdown;

/** A book format's rules for the ids of headings. {@link Outline} applies them, and keeps the ids of a page unique. */
public interface HeadingIds {
    /** The id for a heading that has this text and no explicit id. It must not be empty. */
    String slug(String text);

    /** The id to try when {@code id} is taken. {@code repeat} counts up from 1 until the result is free. */
    String withSuffix(String id, int repeat);

    /** Whether the number of a footnote reference in a heading is part of the text that {@link #slug} is given. */
    boolean includesFootnoteNumbers();
}

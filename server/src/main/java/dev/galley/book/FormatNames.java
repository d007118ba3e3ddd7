package dev.galley.book;

import dev.galley.book.settings.Settings;

/**
 * What a format calls its files and settings, for use in messages and hints. The name of a setting that the format
 * lacks is never shown, and may be empty.
 *
 * @param settingsFile the settings file, relative to the book's folder
 * @param contentsFile the file in which an author lists chapters
 * @param excludeKey the full key of {@link Settings#exclude}, such as {@code galley.exclude}
 * @param excludeAsWritten the same setting as it looks in the file, such as {@code [galley] exclude}
 * @param notFoundKey the key of {@link Settings.Hosting#notFound}
 * @param searchChaptersKey the key of {@link Settings.Search#chapters}
 */
public record FormatNames(
        String settingsFile,
        String contentsFile,
        String excludeKey,
        String excludeAsWritten,
        String notFoundKey,
        String searchChaptersKey) {}

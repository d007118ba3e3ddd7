package dev.galley.book;

import java.nio.file.Path;
import java.util.Set;

/**
 * The files that are kept out of the site.
 *
 * @param patterns the files that the settings exclude
 * @param settingName the name of that setting, for hints
 * @param dropped the chapters that a preprocessor has removed from the contents
 */
public record Exclusions(PathPatterns patterns, String settingName, Set<Path> dropped) {
    public boolean excludes(Path file) {
        return dropped.contains(file) || patterns.covers(file);
    }

    Exclusions withDropped(Set<Path> chapters) {
        return new Exclusions(patterns, settingName, chapters);
    }
}

package dev.galley.book;

import dev.galley.source.GitIgnore;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.Set;

/**
 * The files that are kept out of the site.
 *
 * @param patterns the files that the settings exclude
 * @param settingName the name of that setting, for hints
 * @param dropped the chapters that a preprocessor has removed from the contents
 */
public record Exclusions(PathPatterns patterns, String settingName, Set<Path> dropped, FormatRules formatRules) {
    /**
     * What the format's own tool leaves out of a site.
     *
     * @param settingName the name of the setting that has the rules, for hints
     */
    public record FormatRules(GitIgnore rules, String settingName) {}

    Exclusions(PathPatterns patterns, String settingName) {
        this(patterns, settingName, Set.of(), new FormatRules(GitIgnore.NONE, ""));
    }

    public Exclusions with(FormatRules rules) {
        return new Exclusions(patterns, settingName, dropped, rules);
    }

    /** The name of the setting that excludes {@code file}. */
    public String settingFor(Path file) {
        return formatRules.rules().covers(file) ? formatRules.settingName() : settingName;
    }

    public boolean excludes(Path file) {
        return dropped.contains(file)
                || patterns.covers(file)
                || formatRules.rules().covers(file);
    }

    /**
     * As {@link #excludes(Path)}, for a path that an author wrote. Where the file system ignores letter case, a path in
     * another case leads to an excluded file too.
     */
    public boolean excludes(Path written, TrackedReader reader) {
        if (excludes(written)) {
            return true;
        }
        Path real = reader.status(written).real();
        return !real.equals(written)
                && FileNames.folded(real.toString()).equals(FileNames.folded(written.toString()))
                && excludes(real);
    }

    Exclusions withDropped(Set<Path> chapters) {
        return new Exclusions(patterns, settingName, chapters, formatRules);
    }
}

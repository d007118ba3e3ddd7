package dev.galley.book;

import dev.galley.support.FileNames;
import dev.galley.support.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that {@code [galley] exclude} keeps out of the site. A pattern may start at the book's folder or at
 * {@code src}; one without a slash matches a name at any depth. A backslash is a slash, and
 * {@code {a,b}} is either word.
 *
 * @param dropped the chapters that a preprocessor has taken out, which stay out too
 */
public record Exclusions(Path root, Path src, List<Glob> patterns, Set<Path> dropped) {
    private static final Pattern CHOICE = Pattern.compile("\\{([^{},]*+,[^{}]*+)}");
    private static final int MOST_CHOICES = 1000;

    public Exclusions {
        patterns = patterns.stream()
                .map(glob -> glob.pattern().strip().replace('\\', '/'))
                .flatMap(pattern -> choices(pattern).stream())
                .filter(pattern -> !pattern.isEmpty())
                .map(pattern ->
                        new Glob(pattern.lastIndexOf('/', pattern.length() - 2) < 0 ? "**/" + pattern : pattern))
                .toList();
    }

    public Exclusions(Path root, Path src, List<Glob> patterns) {
        this(root, src, patterns, Set.of());
    }

    /** The pattern as it is, and what each choice in it stands for. */
    private static List<String> choices(String pattern) {
        List<String> all = new ArrayList<>(List.of(pattern));
        for (int i = 0; i < all.size() && all.size() < MOST_CHOICES; i++) {
            String written = all.get(i);
            Matcher choice = CHOICE.matcher(written);
            if (choice.find()) {
                for (String word : choice.group(1).split(",", MOST_CHOICES)) {
                    all.add(written.substring(0, choice.start()) + word.strip() + written.substring(choice.end()));
                }
            }
        }
        return all;
    }

    public boolean excludes(Path file) {
        if (patterns.isEmpty() || dropped.contains(file)) {
            return dropped.contains(file);
        }
        List<String> paths = List.of(FileNames.relative(root, file), FileNames.relative(src, file));
        return patterns.stream().anyMatch(glob -> paths.stream().anyMatch(glob::covers));
    }
}

package dev.galley.site.theme.mdbook;

import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a file in the theme folder. */
public record ThemeFile(Path file, Location location, String text) {
    /** How mdBook's stylesheets and scripts name a file by its site path. */
    private static final Pattern RESOURCE = Pattern.compile("\\{\\{ resource \"([^\"\n]++)\" }}");

    /** Empty if the file is missing or cannot be read. mdBook also goes on without a file that it cannot read. */
    public static Optional<ThemeFile> read(Path file, TrackedReader reader, Consumer<Problem> problems) {
        if (reader.status(file).isMissing()) {
            return Optional.empty();
        }
        Location location = reader.location(file, 0);
        try {
            return Optional.of(new ThemeFile(file, location, reader.text(file)));
        } catch (UnreadableFileException e) {
            Problem failure = e.at(location, "cannot read this file of the theme");
            problems.accept(location.note(failure.message()).withHint(failure.hint()));
            return Optional.empty();
        }
    }

    /** Resolves the resources that {@code text} names, for a file at site path {@code path}. */
    public static String withResources(String text, String path) {
        return text.contains("{{ resource ")
                ? RESOURCE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(Urls.href(path, found.group(1))))
                : text;
    }

    /** Calls {@code action} with each match of {@code pattern} and the line on which the match starts. */
    public void forEachMatch(Pattern pattern, BiConsumer<MatchResult, Location> action) {
        Matcher match = pattern.matcher(text);
        int line = 1;
        int counted = 0;
        while (match.find()) {
            for (; counted < match.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            action.accept(match, location.atLine(line));
        }
    }
}

package dev.galley.site.theme.mdbook;

import dev.galley.diagnostic.Problem;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Names the files of a theme folder that mdBook would use and Galley does not. */
public final class UnusedThemeFiles {
    private static final List<String> OTHER_FILES = List.of(
            "css/general.css",
            "css/chrome.css",
            "css/print.css",
            "highlight.css",
            "tomorrow-night.css",
            "ayu-highlight.css",
            "clipboard.min.js",
            "redirect.hbs",
            "toc.html.hbs",
            "toc.js.hbs");

    private UnusedThemeFiles() {}

    /**
     * One note each for {@code index.hbs} and {@code book.js}, and one for all other files.
     *
     * @param used the book's files that the site publishes, for example because {@code additional-css} lists them
     * @param loaded the site paths and URLs of the scripts and stylesheets that every page loads
     */
    public static List<Problem> notes(Path folder, Set<Path> used, Set<String> loaded, TrackedReader reader) {
        List<Problem> notes = new ArrayList<>();
        ThemeFile.read(folder.resolve("index.hbs"), reader, notes::add)
                .ifPresent(index -> notes.add(ReplacedPage.noteOnTemplate(index, loaded)));
        ThemeFile.read(folder.resolve("book.js"), reader, notes::add)
                .filter(script -> !used.contains(script.file()))
                .ifPresent(script -> notes.add(ReplacedPage.noteOnScript(script, loaded)));
        List<String> others = OTHER_FILES.stream()
                .filter(name -> reader.status(folder.resolve(name)).isFile() && !used.contains(folder.resolve(name)))
                .toList();
        if (!others.isEmpty()) {
            notes.add(reader.location(folder.resolve(others.get(0)), 0)
                    .note("Galley has its own page and code colours, and does not use the theme's "
                            + String.join(", ", others))
                    .withHint("put the rules that you changed in a file in additional-css"));
        }
        return notes;
    }
}

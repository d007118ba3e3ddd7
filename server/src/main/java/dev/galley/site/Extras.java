package dev.galley.site;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Settings;
import dev.galley.book.Urls;
import dev.galley.source.Fingerprint;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The book's own stylesheets and scripts. Each keeps its path from the book's folder, as in mdBook, so that the
 * relative URLs in it work; a fingerprint in the query keeps caches from holding an old one.
 */
final class Extras {
    private final Map<String, Resource> files = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Target> styles;
    private final List<Target> scripts;

    Extras(Book book, Reads reads) {
        Urls fromRoot = new Urls(book.root(), book.root(), Set.of());
        this.styles = read(book.settings().theme().styles(), "stylesheet", fromRoot, reads);
        this.scripts = read(book.settings().theme().scripts(), "script", fromRoot, reads);
    }

    private List<Target> read(List<Settings.FileSetting> settings, String what, Urls urls, Reads reads) {
        List<Target> targets = new ArrayList<>();
        for (Settings.FileSetting setting : settings) {
            try {
                if (Href.isExternal(setting.written())) {
                    targets.add(new Target.Fixed(setting.written()));
                } else {
                    String text = reads.text(setting.file());
                    String path = urls.asset(setting.file());
                    files.put(path, new Resource.Generated(text));
                    targets.add(new Target.InSite(path, "?v=" + Fingerprint.of(text), setting.file()));
                }
            } catch (UnreadableException e) {
                problems.add(e.at(setting.location(), "cannot read the " + what + " " + setting.written())
                        .asWarning());
            }
        }
        return targets;
    }

    /** By site path. */
    Map<String, Resource> files() {
        return files;
    }

    List<Problem> problems() {
        return problems;
    }

    List<Target> styles() {
        return styles;
    }

    List<Target> scripts() {
        return scripts;
    }
}

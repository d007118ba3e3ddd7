package dev.galley.site.theme;

import dev.galley.book.settings.Settings;
import dev.galley.diagnostic.Problem;
import dev.galley.site.theme.mdbook.ReplacedPage;
import dev.galley.site.theme.mdbook.ThemeFile;
import dev.galley.source.TrackedReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The colour schemes that a book adds to Galley's: those that its settings name, and those that the menu of its
 * {@code index.hbs} offers and its stylesheets define.
 */
record OwnSchemes(List<String> names, List<Problem> problems) {
    /** @param styles every text that may hold rules of the book's */
    static OwnSchemes find(Settings.Theme theme, List<String> styles, TrackedReader reader) {
        Set<String> names = new LinkedHashSet<>();
        List<Problem> problems = new ArrayList<>();
        for (Settings.OwnScheme scheme : theme.ownSchemes()) {
            if (names.add(scheme.name()) && !isDefined(scheme.name(), styles)) {
                problems.add(scheme.location()
                        .note("no stylesheet of the book defines the colour scheme " + scheme.name())
                        .withHint("give ." + scheme.name() + " its colours in additional-css, or choose one of "
                                + String.join(", ", Settings.Theme.BUILT_IN_SCHEMES)));
            }
        }
        ThemeFile.read(theme.folder().resolve("index.hbs"), reader, reportedElsewhere -> {}).stream()
                .flatMap(index -> ReplacedPage.schemesIn(index).stream())
                .filter(name -> !Settings.Theme.BUILT_IN_SCHEMES.contains(name) && isDefined(name, styles))
                .forEach(names::add);
        return new OwnSchemes(List.copyOf(names), problems);
    }

    private static boolean isDefined(String name, List<String> styles) {
        Pattern selector = Pattern.compile("\\." + Pattern.quote(name) + "(?![\\w-])");
        return styles.stream().anyMatch(css -> selector.matcher(css).find());
    }
}

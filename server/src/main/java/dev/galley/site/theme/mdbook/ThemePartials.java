package dev.galley.site.theme.mdbook;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.page.html.Icons;
import dev.galley.source.TrackedReader;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A book's {@code head.hbs} and {@code header.hbs}. The Handlebars library is loaded only if one of them has a tag. */
public final class ThemePartials {
    private static final String HEAD = "head";
    private static final String HEADER = "header";
    private static final String COMMENT = "(?s)\\{\\{!--.*?(?:--}}|\\z)|<!--.*?(?:-->|\\z)|";
    private static final String CALL = "(?:\\{\\{~?|\\()\\s*+";
    private static final String TEXT = "\\s++[\"']([^\"'\n]++)[\"']";
    private static final Pattern RESOURCE = Pattern.compile(COMMENT + CALL + "resource" + TEXT);
    private static final Pattern ICON = Pattern.compile(COMMENT + CALL + "fa\\b(?:" + TEXT + TEXT + ")?");
    private static final Pattern TOC = Pattern.compile(COMMENT + "\\{\\{~?\\s*+#\\s*+(toc)[\\s~}]");

    private final Map<String, ThemeFile> files = new LinkedHashMap<>();
    private final Map<String, Location> resources = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Lazy<HandlebarsEngine> engine = new Lazy<>(() -> new HandlebarsEngine(files));
    private boolean usesIcons;

    /** The HTML of the two partials for one document. */
    public record Rendered(String head, String header) {
        public String addTo(String document) {
            return head.isEmpty() && header.isEmpty() ? document : PartialInserter.insert(document, head, header);
        }
    }

    private ThemePartials() {}

    public static ThemePartials none() {
        return new ThemePartials();
    }

    public static ThemePartials read(Path folder, TrackedReader reader) {
        ThemePartials partials = new ThemePartials();
        for (String name : List.of(HEAD, HEADER)) {
            ThemeFile.read(folder.resolve(name + ".hbs"), reader, partials.problems::add)
                    .ifPresent(file -> partials.add(name, file));
        }
        return partials;
    }

    private void add(String name, ThemeFile file) {
        files.put(name, file);
        file.forEachMatch(RESOURCE, (call, location) -> {
            if (call.group(1) != null) {
                resources.putIfAbsent(call.group(1), location);
            }
        });
        file.forEachMatch(ICON, (call, location) -> {
            usesIcons |= !call.group().startsWith("{{!") && !call.group().startsWith("<");
            // mdBook has another version of Font Awesome, so a missing icon need not be the author's mistake.
            if (call.group(1) != null && icon(call.group(1), call.group(2)).isEmpty()) {
                problems.add(location.note("Font Awesome has no free icon named " + call.group(2))
                        .withHint("the icon is left out; see the names at https://fontawesome.com/icons"));
            }
        });
        file.forEachMatch(TOC, (call, location) -> {
            if (call.group(1) != null) {
                problems.add(location.note("the toc helper writes nothing in Galley")
                        .withHint("to list the chapters, loop over them with {{#each chapters}}"));
            }
        });
    }

    /** The SVG of an icon, whose style is {@code solid}, {@code regular} or {@code brands}. */
    static Optional<String> icon(String style, String name) {
        return Icons.svg("fa-" + style + " fa-" + name.replaceFirst("^fa[bs]?-", ""));
    }

    /** A partial that fails gives no text, and its failure goes to {@code failures}. */
    public Rendered render(Supplier<Map<String, Object>> variables, Consumer<Problem> failures) {
        return new Rendered(render(HEAD, variables, failures), render(HEADER, variables, failures));
    }

    private String render(String name, Supplier<Map<String, Object>> variables, Consumer<Problem> failures) {
        ThemeFile file = files.get(name);
        if (file == null) {
            return "";
        }
        return hasTags(file) ? engine.get().render(name, variables.get(), failures) : file.text();
    }

    private static boolean hasTags(ThemeFile file) {
        return file.text().contains("{{");
    }

    public boolean canFail() {
        return files.values().stream().anyMatch(ThemePartials::hasTags);
    }

    public boolean usesIcons() {
        return usesIcons;
    }

    public Collection<ThemeFile> files() {
        return files.values();
    }

    /** The site paths that the partials name with {@code resource}, each with the place of its first mention. */
    public Map<String, Location> resources() {
        return resources;
    }

    public List<Problem> problems() {
        return problems;
    }
}

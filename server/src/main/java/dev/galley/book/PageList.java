package dev.galley.book;

import dev.galley.support.Html;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The pages of a format that publishes each page whether or not the contents list it.
 *
 * @param titles each page's title as text, in the order in which the pages are rendered
 * @param titleIsHeading whether a page that has no {@code h1} shows its title as one
 */
public record PageList(Map<Path, String> titles, boolean titleIsHeading) {
    /** For a format whose pages are its chapters and whatever they link to. */
    public static final PageList NONE = new PageList(Map.of(), false);

    public Optional<String> titleOf(Path page) {
        return Optional.ofNullable(titles.get(page));
    }

    /** The heading to put above a page's HTML, or empty. */
    public String headingFor(Path page, String html) {
        return titleOf(page)
                .filter(title -> titleIsHeading && !html.contains("<h1"))
                .map(title -> "<h1>" + Html.escape(title) + "</h1>\n")
                .orElse("");
    }
}

package dev.galley.page.html;

import dev.galley.book.Urls;
import dev.galley.page.html.ElementNames.NameRole;
import dev.galley.page.html.TagScanner.Attribute;
import dev.galley.page.html.TagScanner.Tag;
import dev.galley.support.Html;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds suffixes to a chapter's {@link ElementNames}, and to every reference to them in HTML, SVG, ARIA and CSS. A
 * suffix needs no escaping in any of these languages, so the rest of a reference stays as it was written.
 *
 * @param idSuffixes the suffix of each id. An id that is not in the map stays the same.
 * @param groupSuffixes the same for the names of groups
 */
public record ElementRenamer(Map<String, String> idSuffixes, Map<String, String> groupSuffixes) {
    /** The id in each item of a list such as {@code 2s; fade.end+1s; button.click}. */
    static final Pattern TIMING_ID = Pattern.compile("(?<![^\\s;])(?:\\\\.|[^\\s;.\\\\])++(?=\\.\\p{Alpha})");

    private static final Pattern TOKEN = Pattern.compile("\\S++");
    private static final Pattern FRAGMENT_IN_LIST = Pattern.compile("(?<![^\\s;])#([^\\s;]++)");

    public String rename(String html) {
        if (idSuffixes.values().stream().allMatch(String::isEmpty)
                && groupSuffixes.values().stream().allMatch(String::isEmpty)) {
            return html;
        }
        TextEdits edits = new TextEdits(html);
        ElementNames.NameRoles roles = new ElementNames.NameRoles();
        TagScanner.scan(html, tag -> {
            NameRole role = roles.next(tag);
            for (Attribute attribute : tag.attributes()) {
                String value = inAttribute(tag, role, attribute);
                if (!value.equals(attribute.value())) {
                    edits.replace(attribute.start(), attribute.end(), '"' + Html.escape(value) + '"');
                }
            }
            if (tag.name().equals("style")) {
                edits.replace(tag.end(), tag.rawTextEnd(), inCss(html.substring(tag.end(), tag.rawTextEnd())));
            }
        });
        return edits.result();
    }

    /**
     * Keeps the scripts of {@code html} from running. Of two attributes with one name, a browser takes the first. The
     * script of an interactive block stays, because it finds its own chapter's renamed elements.
     */
    public static String disableScripts(String html) {
        TextEdits edits = new TextEdits(html);
        TagScanner.scan(html, tag -> {
            if (tag.name().equals("script") && tag.value("data-interactive").isEmpty()) {
                int afterName = tag.start() + "<script".length();
                edits.replace(afterName, afterName, " type=\"text/plain\"");
            }
        });
        return edits.result();
    }

    private String inAttribute(Tag tag, NameRole role, Attribute attribute) {
        String value = attribute.value();
        return switch (attribute.name()) {
            case "name" -> role == NameRole.NONE ? value : value + (role == NameRole.ID ? id(value) : group(value));
            case "begin", "end" -> append(TIMING_ID, value, found -> id(timingId(found)));
            case "from", "to", "by", "values" ->
                tag.value("attributename").endsWith("href")
                        ? append(FRAGMENT_IN_LIST, value, found -> fragment(found.group(1)))
                        : inCss(value);
            default -> inValue(attribute.name(), value);
        };
    }

    /** Renames in the value of an attribute whose meaning does not depend on its tag. */
    private String inValue(String attribute, String value) {
        return switch (attribute) {
            case "id", "form", "list", "popovertarget", "commandfor", "interestfor", "anchor", "xref" ->
                value + id(value);
            case "for",
                    "headers",
                    "itemref",
                    "aria-actions",
                    "aria-activedescendant",
                    "aria-controls",
                    "aria-describedby",
                    "aria-details",
                    "aria-errormessage",
                    "aria-flowto",
                    "aria-labelledby",
                    "aria-owns" ->
                idSuffixes.containsKey(value) ? value + id(value) : append(TOKEN, value, found -> id(found.group()));
            case "href", "xlink:href", "usemap", "cite", "longdesc", "action", "formaction" ->
                value.startsWith("#") ? value + fragment(value.substring(1)) : value;
            case "target", "formtarget" -> value + group(value);
            case "style",
                    "fill",
                    "stroke",
                    "clip-path",
                    "mask",
                    "filter",
                    "marker",
                    "marker-start",
                    "marker-mid",
                    "marker-end",
                    "cursor" -> inCss(value);
            default -> value;
        };
    }

    private String inCss(String css) {
        return new CssRenamer(this).rename(css);
    }

    /** The suffix for the value in a selector such as {@code [for=value]}. */
    String attributeSelector(String attribute, String value) {
        if (attribute.equals("name")) {
            return groupSuffixes.getOrDefault(value, "");
        }
        String renamed = inValue(attribute, value);
        return renamed.startsWith(value) ? renamed.substring(value.length()) : "";
    }

    /** The suffix for an id. */
    String id(String id) {
        return idSuffixes.getOrDefault(id, "");
    }

    /** The suffix for the fragment of a URL. */
    String fragment(String fragment) {
        return id(idSuffixes.containsKey(fragment) ? fragment : Urls.decode(fragment));
    }

    private String group(String name) {
        return groupSuffixes.getOrDefault(name, "");
    }

    static String timingId(MatchResult found) {
        return found.group().replace("\\", "");
    }

    private static String append(Pattern name, String text, Function<MatchResult, String> suffix) {
        return name.matcher(text).replaceAll(found -> Matcher.quoteReplacement(found.group() + suffix.apply(found)));
    }
}

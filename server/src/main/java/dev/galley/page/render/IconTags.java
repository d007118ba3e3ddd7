package dev.galley.page.render;

import dev.galley.diagnostic.Location;
import dev.galley.page.html.Icons;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Replaces the empty {@code <i>} elements that name a Font Awesome icon with the icon, as mdBook does. */
final class IconTags {
    /** Scripts and comments are matched too, so that the icon tags inside them are skipped. */
    private static final Pattern TAG =
            Pattern.compile("(?is)(<i\\s[^<>]*+>)\\s*+</i>|<script.*?(?:</script|\\z)|<!--.*?(?:-->|\\z)");

    private IconTags() {}

    static String replace(String html, IntFunction<Location> origin, RenderContext page) {
        if (!html.contains("fa-")) {
            return html;
        }
        StringBuilder out = new StringBuilder();
        Matcher tag = TAG.matcher(html);
        int lineOffset = 0;
        int countedUpTo = 0;
        while (tag.find()) {
            if (tag.group(1) != null) {
                lineOffset += countNewlines(html.substring(countedUpTo, tag.start()));
                countedUpTo = tag.start();
                // The line breaks stay, so that later links keep their lines.
                icon(tag.group(1), origin.apply(lineOffset), page)
                        .map(icon -> icon + "\n".repeat(countNewlines(tag.group())))
                        .ifPresent(icon -> tag.appendReplacement(out, Matcher.quoteReplacement(icon)));
            }
        }
        return tag.appendTail(out).toString();
    }

    private static int countNewlines(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    private static Optional<String> icon(String opening, Location location, RenderContext page) {
        Element element = Jsoup.parseBodyFragment(opening).selectFirst("i");
        if (element == null || !Icons.isNamedIn(element.className())) {
            return Optional.empty();
        }
        String classes = element.className();
        Optional<String> svg = Icons.svg(classes);
        if (svg.isEmpty()) {
            if (page.defaults().checksIcons()) {
                page.problems().add(location.warning("Font Awesome's free set has no icon \"" + classes + "\""));
            }
            return Optional.empty();
        }
        page.bundles().add(Icons.BUNDLE);
        element.classNames(element.classNames().stream()
                        .filter(name -> !name.matches("fa[srb]?(-.*)?"))
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                .addClass("fa-svg");
        return Optional.of("<span" + element.attributes().html() + ">" + svg.get() + "</span>");
    }
}

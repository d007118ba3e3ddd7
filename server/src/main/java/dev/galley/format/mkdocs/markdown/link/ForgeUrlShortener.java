package dev.galley.format.mkdocs.markdown.link;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import dev.galley.markdown.ast.Nodes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Link;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Gives a link that shows the URL of a user, a repository, an issue or a commit the short name of its subject. */
public final class ForgeUrlShortener {
    /** As in {@code issues/12}. Bitbucket's URLs go on with the issue's title or a tab. */
    private static final String NUMBERED = "(?<folder>[a-z_-]++)/(?<number>\\d++)(?<tab>/[^/]++(?:/diff)?)?";

    private static final String HASH = "[a-f\\d]{40}";
    private static final String COMMIT = "(?:commits/)?commit/(?<commit>" + HASH + ")";
    private static final String COMPARISON =
            "(?:compare|branches/commits)/(?<from>" + HASH + ")(?:\\.{2,3}|%0[dD])(?<to>" + HASH + ")(?:#diff)?";
    private static final String ITEM = "/(?:-/)?(?:" + String.join("|", NUMBERED, COMMIT, COMPARISON) + ")";
    private static final Pattern URL = Pattern.compile(
            "https://(?:www\\.)?(?<host>[^/]++)/(?<user>[\\w.-]++)(?:/(?<repository>[^/]++)(?:" + ITEM + ")?)?/?");

    private ForgeUrlShortener() {}

    public static void apply(ParseState state) {
        Extensions extensions = state.extensions();
        boolean repositories = extensions.flag(AutoLinks.MAGIC_LINK, "repo_url_shortener", false);
        boolean social = extensions.flag(AutoLinks.MAGIC_LINK, "social_url_shortener", false);
        if (!repositories && !social) {
            return;
        }
        for (Link link : Nodes.all(state.document(), Link.class)) {
            ForgeReference reference = showsUrl(link, state) ? parse(link.getDestination()) : null;
            if (reference != null
                    && (reference.forge().isSocial()
                            ? social && reference.repository().isEmpty()
                            : repositories)
                    && !excludedUsers(reference.forge(), extensions)
                            .contains(reference.user().toLowerCase(Locale.ROOT))) {
                state.verbatim().add((Text) reference.label(link, extensions).getFirstChild());
            }
        }
    }

    /** The text of an automatic link is verbatim, and lacks its protocol under {@code hide_protocol}. */
    private static boolean showsUrl(Link link, ParseState state) {
        return link.getFirstChild() instanceof Text text
                && text.getNext() == null
                && (link.getDestination().equals(text.getLiteral())
                        || (state.verbatim().contains(text)
                                && link.getDestination().equals("https://" + text.getLiteral())));
    }

    private static @Nullable ForgeReference parse(String destination) {
        Matcher url = URL.matcher(destination);
        Forge forge = url.matches()
                ? Forge.find(known -> known.host.equals(url.group("host"))).orElse(null)
                : null;
        if (forge == null || (forge != Forge.GITLAB && url.group("user").contains("."))) {
            return null;
        }
        String item = "";
        if (url.group("number") != null) {
            int kind = forge.folders().indexOf(url.group("folder"));
            if (kind < 0 || (url.group("tab") != null && forge != Forge.BITBUCKET)) {
                return null;
            }
            item = Forge.SIGNS.charAt(kind) + url.group("number");
        } else if (url.group("commit") != null) {
            item = "@" + url.group("commit");
        } else if (url.group("from") != null) {
            item = "@" + url.group("from") + "..." + url.group("to");
        }
        return new ForgeReference(
                forge, url.group("user"), Objects.requireNonNullElse(url.group("repository"), ""), item);
    }

    private static List<String> excludedUsers(Forge forge, Extensions extensions) {
        return extensions.options(AutoLinks.MAGIC_LINK).get("shortener_user_exclude") instanceof Map<?, ?> byForge
                        && byForge.get(forge.key()) instanceof List<?> users
                ? users.stream()
                        .map(user -> String.valueOf(user).toLowerCase(Locale.ROOT))
                        .toList()
                : forge.ownPages();
    }
}

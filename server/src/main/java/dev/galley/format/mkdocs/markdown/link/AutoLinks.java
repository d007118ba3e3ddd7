package dev.galley.format.mkdocs.markdown.link;

import dev.galley.format.mkdocs.markdown.inline.InlineHtml;
import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.format.mkdocs.markdown.tree.ParseState;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Link;
import org.commonmark.node.Text;

/** The rules for links whose text is their address. */
public final class AutoLinks {
    public static final String MAGIC_LINK = "pymdownx.magiclink";

    private static final Pattern ANGLED_URL = Pattern.compile("<((?i:https?|ftps?)://[^<>]*+)>");
    private static final Pattern ANGLED_MAIL = Pattern.compile("<(?:mailto:)?([^<> !]+@[^@<> ]++)>");
    private static final Pattern WIKI_LINK = Pattern.compile("(?U)\\[\\[ *+([\\w -]++)]]");

    /** The protocol or {@code www.}, at the start of a word. The lookahead only makes the search faster. */
    private static final String URL_START = "(?=[hfw])(?<![^\\W_])(?:(?:https?|ftps?)://|(?<www>www\\.))[^\\W_]";

    private static final String URL_CHARACTER = "[\\w.?,!'\"(){}\\[\\]&%:|~;/#@$+=-]";

    /** A URL does not end with the punctuation of its sentence, a bracket or an underscore. */
    private static final String URL_END = "[\\w/#@$+=-](?<!_)";

    private static final Pattern BARE_URL = Pattern.compile("(?iU)" + URL_START + URL_CHARACTER + "*" + URL_END);

    /** Neither half of a mail address has two dots in a row. */
    private static final String DOT = "\\.(?!\\.)";

    private static final String MAILBOX = "(?<![\\w/+@-])[\\w+-](?:[\\w+-]|" + DOT + "){0,63}+(?<!\\.)";
    private static final String DOMAIN = "[\\w-]++" + DOT + "(?:[\\w-]|" + DOT + "){0,100}[a-zA-Z]\\b(?![@-])";
    private static final Pattern BARE_MAIL = Pattern.compile(MAILBOX + "@" + DOMAIN);

    private AutoLinks() {}

    /** The rules for {@code <https://example.com>} and {@code <me@example.com>}. */
    public static List<InlineRule> angled(ParseState state) {
        return List.of(
                InlineRule.of("<", ANGLED_URL, match -> url(state.stash().plainText(match.group(1)), state)),
                InlineRule.of("@", ANGLED_MAIL, match -> mail(state.stash().plainText(match.group(1)))));
    }

    /** The rules of {@code pymdownx.magiclink} for addresses without any markup. */
    public static List<InlineRule> bare(ParseState state) {
        InlineRule urls = InlineRule.of(
                text -> text.contains("://") || text.contains("www.") || text.contains("WWW."),
                BARE_URL,
                match -> match.group("www") == null
                        ? url(match.group(), state)
                        : link("http://" + match.group(), match.group()));
        InlineRule mails = InlineRule.of("@", BARE_MAIL, match -> mail(match.group()));
        return List.of(urls.outsideLinks(), mails.outsideLinks());
    }

    /** The rule of {@code wikilinks}, for {@code [[Page name]]}. */
    public static InlineRule wiki(Extensions extensions) {
        return InlineRule.of("[[", WIKI_LINK, match -> {
            String name = match.group(1).strip();
            return link(
                    extensions.text("wikilinks", "base_url", "/")
                            + name.replaceAll("_ ++| ++_?", "_")
                            + extensions.text("wikilinks", "end_url", "/"),
                    name);
        });
    }

    static Link link(String url, String text) {
        Link link = new Link(InlineHtml.decodeEntities(url), null);
        link.appendChild(new Text(InlineHtml.decodeEntities(text)));
        return link;
    }

    private static Link url(String url, ParseState state) {
        boolean hidesProtocol = state.extensions().flag(MAGIC_LINK, "hide_protocol", false);
        return link(url, hidesProtocol ? url.substring(url.indexOf("://") + 3) : url);
    }

    private static Link mail(String address) {
        return link("mailto:" + address, address);
    }
}

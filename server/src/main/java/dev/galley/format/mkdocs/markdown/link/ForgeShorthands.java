package dev.galley.format.mkdocs.markdown.link;

import dev.galley.format.mkdocs.markdown.inline.InlineRule;
import dev.galley.format.mkdocs.markdown.tree.Extensions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** The rules of {@code pymdownx.magiclink} for {@code @user}, {@code user/repository#12} and the like. */
public final class ForgeShorthands {
    private static final int HASH_LENGTH = 40;
    private static final String USER = "(?:(?<forge>github|gitlab|bitbucket|twitter|x):)?(?<user>%s)";
    private static final String REPOSITORY = "(?<repository>[\\w.-]{0,99}\\p{Alnum})";
    private static final String NUMBER = "[#!?][1-9]\\d*+";
    private static final String COMMITS = "[a-f\\d]{40}(?:\\.{3}[a-f\\d]{40})?";

    /** An item of the site's own repository: {@code #12}, or the hash of a commit. */
    private static final Pattern OWN_ITEM =
            Pattern.compile("(?:(?<![a-zA-Z])" + NUMBER + "|(?<![@/])\\b" + COMMITS + ")\\b");

    private static final String PLAIN_NAME = "\\p{Alnum}(?:[\\w-]{0,37}\\p{Alnum})?";

    /** Only GitLab allows a dot in the name of a user. */
    private static final String GITLAB_NAME = "[\\w.](?:[\\w.-]{0,37}\\w)?";

    private static final Patterns ON_GITLAB = new Patterns(GITLAB_NAME);
    private static final Patterns ELSEWHERE = new Patterns("(?<=gitlab:)" + GITLAB_NAME + "|" + PLAIN_NAME);

    /**
     * The shorthands that name a user or a repository.
     *
     * @param mention {@code @user} or {@code @user/repository}
     * @param item {@code repository#12} or {@code user/repository@hash}
     */
    private record Patterns(Pattern mention, Pattern item) {
        Patterns(String name) {
            this(
                    Pattern.compile("@(?<![a-zA-Z]@)" + USER.formatted(name) + "\\b(?:/" + REPOSITORY + "\\b)?"),
                    Pattern.compile("(?<![@/])\\b(?:" + USER.formatted(name) + "/)?" + REPOSITORY + "(?<item>" + NUMBER
                            + "|@" + COMMITS + ")\\b"));
        }
    }

    private final Extensions extensions;
    private final ForgeReference home;
    private final boolean readsRepositories;
    private final boolean readsSocial;

    public ForgeShorthands(Extensions extensions) {
        this.extensions = extensions;
        this.home = ForgeReference.home(extensions);
        this.readsRepositories = extensions.flag(AutoLinks.MAGIC_LINK, "repo_url_shorthand", false);
        this.readsSocial = extensions.flag(AutoLinks.MAGIC_LINK, "social_url_shorthand", false);
    }

    public List<InlineRule> rules() {
        Patterns patterns = home.forge() == Forge.GITLAB ? ON_GITLAB : ELSEWHERE;
        List<InlineRule> rules = new ArrayList<>();
        if (readsRepositories || readsSocial) {
            rules.add(InlineRule.of("@", patterns.mention(), this::mention).outsideLinks());
        }
        if (readsRepositories) {
            rules.add(InlineRule.of(ForgeShorthands::mayHaveItem, patterns.item(), this::item)
                    .outsideLinks());
            rules.add(InlineRule.of(ForgeShorthands::mayHaveItem, OWN_ITEM, this::ownItem)
                    .outsideLinks());
        }
        return rules;
    }

    private @Nullable Node mention(Matcher match) {
        Forge forge = forge(match);
        if (match.group("forge") != null && !(forge.isSocial() ? readsSocial : readsRepositories)) {
            return null;
        }
        return link(forge, match.group("user"), Objects.requireNonNullElse(match.group("repository"), ""), "");
    }

    private @Nullable Node item(Matcher match) {
        String user = Objects.requireNonNullElse(match.group("user"), home.user());
        return link(forge(match), user, match.group("repository"), match.group("item"));
    }

    private @Nullable Node ownItem(Matcher match) {
        String item = Character.isLetterOrDigit(match.group().charAt(0)) ? "@" + match.group() : match.group();
        return home.repository().isEmpty() ? null : link(home.forge(), home.user(), home.repository(), item);
    }

    private Forge forge(Matcher match) {
        return Forge.find(forge -> forge.key().equals(match.group("forge"))).orElse(home.forge());
    }

    private @Nullable Node link(Forge forge, String user, String repository, String item) {
        if (user.isEmpty()
                || (!item.isEmpty() && forge.isSocial())
                || (item.startsWith("?") && forge != Forge.GITHUB)) {
            return null;
        }
        ForgeReference reference = new ForgeReference(forge, user, repository, item);
        return reference.label(AutoLinks.link(reference.url(), ""), extensions);
    }

    /** Whether the text has a digit after a sign, or as long a run of digits and letters as a hash has. */
    private static boolean mayHaveItem(String text) {
        int wordLength = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            wordLength = c >= '0' && c <= 'f' ? wordLength + 1 : 0;
            if (wordLength == HASH_LENGTH
                    || (c >= '1' && c <= '9' && at > 0 && Forge.SIGNS.indexOf(text.charAt(at - 1)) >= 0)) {
                return true;
            }
        }
        return false;
    }
}

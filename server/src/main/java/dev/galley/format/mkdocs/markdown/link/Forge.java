package dev.galley.format.mkdocs.markdown.link;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A site with user accounts that {@code pymdownx.magiclink} knows. Those with issues host repositories. */
enum Forge {
    GITHUB(
            "GitHub",
            "github.com",
            "issues pull discussions",
            "marketplace notifications issues pull sponsors settings support"),
    GITLAB("GitLab", "gitlab.com", "issues merge_requests", "dashboard - explore help projects"),
    BITBUCKET("Bitbucket", "bitbucket.org", "issues pull-requests", "dashboard account plans support repo"),
    TWITTER("Twitter", "twitter.com", "", "i messages bookmarks home"),
    X("X", "x.com", "", "i messages bookmarks home");

    /** The signs before the number of an issue, a pull request and a discussion. */
    static final String SIGNS = "#!?";

    final String label;
    final String host;
    private final String folders;
    private final String ownPages;

    Forge(String label, String host, String folders, String ownPages) {
        this.label = label;
        this.host = host;
        this.folders = folders;
        this.ownPages = ownPages;
    }

    static Optional<Forge> find(Predicate<Forge> test) {
        return Stream.of(values()).filter(test).findFirst();
    }

    /** The name that stands for this site in settings and in shorthands. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isSocial() {
        return folders.isEmpty();
    }

    /** The folder in a repository's URL for each of the {@link #SIGNS} that this site has. */
    List<String> folders() {
        return List.of(folders.split(" "));
    }

    /** The first path segments that are not the names of users. */
    List<String> ownPages() {
        return List.of(ownPages.split(" "));
    }
}

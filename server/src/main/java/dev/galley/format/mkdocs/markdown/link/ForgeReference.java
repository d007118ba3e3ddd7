package dev.galley.format.mkdocs.markdown.link;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.markdown.ast.HtmlAttributes;
import java.util.Map;
import java.util.Objects;
import org.commonmark.node.Link;
import org.commonmark.node.Text;

/**
 * A user, a repository, or an item in a repository.
 *
 * @param repository empty for a user
 * @param item a number after one of {@link Forge#SIGNS}, or {@code @} and the hash of a commit, or two hashes with three
 *     dots between them; empty for a user or a repository
 */
record ForgeReference(Forge forge, String user, String repository, String item) {
    /** The repository that a site's settings name. Its user and its name may be empty. */
    static ForgeReference home(Extensions extensions) {
        String provider = extensions.text(AutoLinks.MAGIC_LINK, "provider", "");
        return new ForgeReference(
                Forge.find(forge -> forge.key().equals(provider)).orElse(Forge.GITHUB),
                extensions.text(AutoLinks.MAGIC_LINK, "user", ""),
                extensions.text(AutoLinks.MAGIC_LINK, "repo", ""),
                "");
    }

    /** Makes {@code link}, whose only child is a Text, show the short name of this reference. */
    Link label(Link link, Extensions extensions) {
        String shown = isCommit() ? item.replaceAll("(\\w{" + (forge == Forge.GITLAB ? 8 : 7) + "})\\w++", "$1") : item;
        boolean isNumber = !item.isEmpty() && !isCommit();
        String asIssue = isNumber ? "#" + item.substring(1) : shown;
        boolean normalizes = extensions.flag(AutoLinks.MAGIC_LINK, "normalize_issue_symbols", false);
        ((Text) link.getFirstChild()).setLiteral(name(normalizes ? asIssue : shown, home(extensions)));
        Kind kind = kind();
        Object label = extensions.options(AutoLinks.MAGIC_LINK).get("labels") instanceof Map<?, ?> labels
                ? labels.get(kind.option())
                : null;
        link.setTitle(forge.label + " " + Objects.requireNonNullElse(label, kind.label()) + ": " + path()
                + (isNumber ? " " : "") + asIssue);
        String className = kind.option().equals("discuss") ? "discussion" : kind.option();
        HtmlAttributes.put(link, "class", "magiclink magiclink-" + forge.key() + " magiclink-" + className);
        return link;
    }

    String url() {
        String base = "https://" + forge.host + "/" + path();
        if (item.isEmpty()) {
            return base;
        }
        String id = item.substring(1);
        if (!isCommit()) {
            return base + "/" + forge.folders().get(Forge.SIGNS.indexOf(item.charAt(0))) + "/" + id;
        } else if (forge != Forge.BITBUCKET) {
            return base + (id.contains(".") ? "/compare/" : "/commit/") + id;
        }
        return base
                + (id.contains(".")
                        ? "/branches/commits/" + id.replace("...", "..") + "#diff"
                        : "/commits/commit/" + id);
    }

    /** Leaves out the user and the repository of an item where they are the site's own. */
    private String name(String shownItem, ForgeReference home) {
        if (item.isEmpty()) {
            return repository.isEmpty() ? "@" + user : path();
        } else if (forge != home.forge || !user.equals(home.user)) {
            return path() + shownItem;
        }
        return repository.equals(home.repository) ? shownItem.replace("@", "") : repository + shownItem;
    }

    private String path() {
        return repository.isEmpty() ? user : user + "/" + repository;
    }

    private boolean isCommit() {
        return item.startsWith("@");
    }

    /** A kind of reference: the key under which a site can give it a label, and its default label. */
    private record Kind(String option, String label) {}

    private Kind kind() {
        if (item.isEmpty()) {
            return repository.isEmpty() ? new Kind("mention", "User") : new Kind("repository", "Repository");
        }
        return switch (item.charAt(0)) {
            case '#' -> new Kind("issue", "Issue");
            case '!' -> new Kind("pull", "Pull Request");
            case '?' -> new Kind("discuss", "Discussion");
            default -> item.contains(".") ? new Kind("compare", "Compare") : new Kind("commit", "Commit");
        };
    }
}

package dev.galley.site.theme;

import dev.galley.book.Book;
import dev.galley.book.Href;
import dev.galley.book.Urls;
import dev.galley.book.settings.Settings;
import dev.galley.page.html.Icons;
import dev.galley.page.model.PageBody;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.SitePaths;
import dev.galley.support.FileNames;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Where a book and its pages are on the web. Each URL is present only if the settings provide for it. */
public record PublicUrls(Book book) {
    /** The image formats that link previews on other sites accept. */
    private static final Set<String> PREVIEW_IMAGE_EXTENSIONS = Set.of("png", "jpg", "jpeg", "gif", "webp");

    private static final List<String> GIT_HOSTS = List.of("github", "gitlab", "bitbucket");

    /** The URL of the page at a site path. */
    public Optional<String> canonical(String pagePath) {
        return absolute(book.urls().linkPath(pagePath));
    }

    /** The URL of the file at a site path. */
    private Optional<String> absolute(String path) {
        return nonEmpty(hosting().siteUrl()).map(root -> root + Urls.encode(path));
    }

    Optional<String> edit(LinkedPage page) {
        return nonEmpty(hosting().editUrlTemplate()).map(url -> {
            String fromSrc = Urls.encode(FileNames.relative(book.layout().src(), page.file()));
            return url.replace("{path}", Urls.encode(FileNames.relative(book.root(), page.file())))
                    .replace(Settings.Hosting.PATH_FROM_SRC, fromSrc)
                    .replace(Settings.Hosting.STEM_FROM_SRC, FileNames.withoutExtension(fromSrc));
        });
    }

    /** The front matter's {@code image}, else the page's first picture. */
    Optional<String> image(LinkedPage page) {
        String chosen = page.page().frontMatter().getOrDefault("image", "");
        if (Href.isExternal(chosen)) {
            return Optional.of(chosen);
        } else if (hosting().siteUrl().isEmpty()) {
            return Optional.empty();
        }
        return (chosen.isEmpty()
                        ? firstPicture(page)
                        : SitePaths.resolve(page.path(), Href.parse(chosen).path()))
                .flatMap(this::absolute);
    }

    private static Optional<String> firstPicture(LinkedPage page) {
        for (PageBody.Slot slot : page.page().body().slots()) {
            if (slot instanceof PageBody.Link link
                    && link.embedded()
                    && page.target(link) instanceof LinkTarget.InSite target
                    && target.file() != null
                    && PREVIEW_IMAGE_EXTENSIONS.contains(FileNames.extension(target.path()))) {
                return Optional.of(target.path());
            }
        }
        return Optional.empty();
    }

    /** The site path of the print page, if the book has one. A chapter named {@code print.md} takes its place. */
    public Optional<String> printPage() {
        return Optional.of("print.html")
                .filter(path -> book.settings().theme().print()
                        && book.contents().chapterAt(path).isEmpty());
    }

    Optional<TemplateModel.Repository> repository() {
        return nonEmpty(hosting().repositoryUrl()).map(url -> new TemplateModel.Repository(url, icon()));
    }

    private String icon() {
        String chosen = hosting().repositoryIcon().strip();
        String host = hosting().repositoryUrl().toLowerCase(Locale.ROOT);
        String defaultIcon =
                GIT_HOSTS.stream().filter(host::contains).findFirst().orElse("git-alt");
        // mdBook 0.5 joins the style to the name, as in fab-github.
        return Icons.svg(chosen.replaceFirst("^(fa[brs])-", "$1 fa-"))
                .or(() -> Icons.svg("fab fa-" + defaultIcon))
                .orElseThrow();
    }

    private Settings.Hosting hosting() {
        return book.settings().hosting();
    }

    private static Optional<String> nonEmpty(String setting) {
        return setting.isEmpty() ? Optional.empty() : Optional.of(setting);
    }
}

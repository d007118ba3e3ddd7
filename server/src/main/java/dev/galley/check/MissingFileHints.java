package dev.galley.check;

import dev.galley.book.Href;
import dev.galley.book.UrlScheme;
import dev.galley.book.Urls;
import dev.galley.page.model.PageBody;
import dev.galley.run.program.NimSettings;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.link.MissingTargetDiagnosis;
import dev.galley.site.resource.SitePaths;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes the hint for a missing file. All the book's files are indexed by name, so a hint can point to a file that has
 * moved to another folder.
 */
final class MissingFileHints {
    private final Supplier<Map<String, Set<Path>>> byName;
    private final RenderedSite rendered;

    /** The first program whose files are not known, because it has failed or has not been run. */
    private final Supplier<Optional<Path>> withoutResult;

    MissingFileHints(RenderedSite rendered) {
        this.rendered = rendered;
        withoutResult = new Lazy<>(() -> rendered.pages().values().stream()
                .filter(page -> page.page().code().isContentUnknown())
                .map(LinkedPage::file)
                .findFirst());
        byName = new Lazy<>(() -> {
            Map<String, Set<Path>> index = new HashMap<>();
            Stream.of(
                            rendered.pages().values().stream()
                                    .filter(page -> page.page().failure() == null)
                                    .map(LinkedPage::file),
                            rendered.copiedFiles().values().stream(),
                            rendered.assets().unlistedMarkdown().keySet().stream())
                    .flatMap(files -> files)
                    .forEach(file -> index.computeIfAbsent(key(FileNames.name(file)), name -> new HashSet<>())
                            .add(file));
            return index;
        });
    }

    /**
     * The hint for a dead path that is written in {@code file}, or empty. The hint never suggests {@code file} itself.
     */
    String hintFor(MissingTargetDiagnosis diagnosis, Path file) {
        if (!diagnosis.unpublishedReason().isEmpty()) {
            return diagnosis.unpublishedReason();
        }
        Optional<Path> similar = Optional.ofNullable(diagnosis.similarFile());
        return similar.filter(found -> key(FileNames.name(found)).equals(key(diagnosis.name())))
                .or(() -> onlyFileNamed(diagnosis.name()).filter(found -> !found.equals(file)))
                .or(() -> similar.filter(found -> !found.equals(file)))
                .map(found -> Suggestions.hint(FileNames.relative(FileNames.parent(file), found)))
                .or(this::unreadableHomeHint)
                .or(() -> unfinishedProgramHint(diagnosis.name()))
                .orElse("");
    }

    /**
     * The hint for a dead link in raw HTML that names a published file by its path from the page's file. Such a link is
     * dead only in a format that leaves raw HTML as it is written.
     */
    Optional<String> fromUrlHint(PageBody.Link link, LinkedPage page) {
        UrlScheme urls = rendered.book().urls();
        return SitePaths.resolve(
                        urls.assetPath(page.file()), Href.parse(link.href()).path())
                .filter(path -> link.inRawHtml() && !link.href().startsWith("/"))
                .flatMap(path ->
                        byName.get().getOrDefault(key(path.substring(path.lastIndexOf('/') + 1)), Set.of()).stream()
                                .filter(file -> urls.assetPath(file).equals(path))
                                .findAny())
                .map(file -> rendered.pageOf(file)
                        .map(target -> urls.pageHref(page.path(), target.path()))
                        .orElseGet(() -> Urls.href(page.path(), urls.assetPath(file))))
                .map(href -> "a browser follows this link from the page's URL, so write " + href);
    }

    /** Programs seldom write pages, so a dead link to a page gets no such hint. */
    private Optional<String> unfinishedProgramHint(String name) {
        return withoutResult
                .get()
                .filter(program -> !FileNames.isMarkdown(name) && !name.endsWith(".html"))
                .map(program -> FileNames.relative(rendered.book().root(), program)
                        + " has no result yet, and may write the file");
    }

    /** A nimibook book keeps its images in {@code homeDir}, which may lie outside the book. */
    private Optional<String> unreadableHomeHint() {
        NimSettings nim = rendered.book().settings().nim();
        List<Path> readable = rendered.assets().reader().roots().readable();
        return nim == null || readable.stream().anyMatch(nim.homeDir()::startsWith)
                ? Optional.empty()
                : Optional.of(
                        "homeDir is outside the folders that this book may read; --allow-read DIR opens another folder");
    }

    /**
     * The book's only file with this name. A README or an index never counts, because any folder may have such a file.
     */
    Optional<Path> onlyFileNamed(String name) {
        String stem = FileNames.withoutExtension(key(name));
        Set<Path> files = byName.get().getOrDefault(key(name), Set.of());
        return files.size() == 1 && !stem.equals("readme") && !stem.equals("index")
                ? files.stream().findAny()
                : Optional.empty();
    }

    /** The Markdown file that has the name of a missing program. In nimibook, a name alone means a {@code .nim} file. */
    Optional<Path> markdownBeside(Path missing) {
        Path markdown = missing.resolveSibling(FileNames.withoutExtension(FileNames.name(missing)) + ".md");
        return Optional.of(markdown)
                .filter(file -> NimSettings.isProgram(missing)
                        && file.equals(rendered.assets().diagnoses().get(file).similarFile()));
    }

    private static String key(String name) {
        return FileNames.nfc(name).toLowerCase(Locale.ROOT);
    }
}

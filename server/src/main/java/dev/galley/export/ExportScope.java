package dev.galley.export;

import dev.galley.book.FileSelection;
import dev.galley.check.Finding;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkedPage;
import dev.galley.site.resource.SiteFile;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of a rendered site that is made from a selection of the book's files. The part may be the whole site.
 *
 * @param pages the selected pages
 * @param paths the site paths of the selected pages and assets, and of the files that those pages use
 */
public record ExportScope(RenderedSite site, FileSelection only, List<LinkedPage> pages, Set<String> paths) {
    public static ExportScope of(RenderedSite site, FileSelection only) {
        List<LinkedPage> pages = site.pages().values().stream()
                .filter(page -> only.covers(page.file()))
                .toList();
        Set<String> paths = new HashSet<>();
        site.files().forEach((path, file) -> {
            if (only.isEverything() || (file.source() != null && only.covers(file.source()))) {
                paths.add(path);
            }
        });
        for (LinkedPage page : pages) {
            paths.addAll(page.linkedFiles().keySet());
            paths.addAll(page.page().files().keySet());
        }
        paths.remove(ExportManifest.NAME);
        return new ExportScope(site, only, pages, paths);
    }

    public int pageCount() {
        return pages.size();
    }

    /**
     * What to write to an export: {@link #paths}, the contents, and whichever shared files the export lacks. The shared
     * files that the export already has are left alone, because some of them, such as the search index, would carry the
     * text of unselected pages.
     */
    Set<String> pathsToWrite(ExportFolder folder) {
        Set<String> wanted = new HashSet<>(paths);
        site.files().forEach((path, file) -> {
            boolean needed = switch (file.role()) {
                case CONTENTS -> true;
                case THEME, GENERATED -> !wanted.contains(path) && !folder.has(path);
                case PAGE, ASSET -> false;
            };
            if (needed) {
                wanted.add(path);
            }
        });
        wanted.remove(ExportManifest.NAME);
        return wanted;
    }

    /** Whether an exported file is within the selection, and the site no longer has it. */
    public boolean isObsolete(String path) {
        return site.find(path).isEmpty()
                && (only.isEverything() || sourcesOf(path).anyMatch(only::covers));
    }

    private Stream<Path> sourcesOf(String path) {
        return ExportFolder.likelySources(path, site.book());
    }

    /** The problems in the selected files and pages, and the errors of the whole book, which affect every page. */
    public List<Problem> problemsAmong(List<Finding> findings) {
        // Pages that include the same file share its problems, and each finding names only the first of those pages.
        Set<Problem> ofPages = new HashSet<>();
        pages.forEach(page -> ofPages.addAll(page.page().problems()));
        return findings.stream()
                .filter(finding -> only.covers(fileOf(finding))
                        || ofPages.contains(finding.problem())
                        || (finding.page() == null ? finding.problem().isError() : paths.contains(finding.page())))
                .map(Finding::problem)
                .toList();
    }

    private Path fileOf(Finding finding) {
        return site.book().root().resolve(finding.problem().location().path()).normalize();
    }

    /** Fails if a pattern matches no file of the site, of the last export or of a finding. */
    public void requireMatches(ExportManifest exported, List<Finding> findings) throws ExportException {
        if (only.isEverything()) {
            return;
        }
        Set<Path> known = new HashSet<>();
        site.files().values().stream()
                .map(SiteFile::source)
                .filter(Objects::nonNull)
                .forEach(known::add);
        findings.forEach(finding -> known.add(fileOf(finding)));
        known.add(site.book().root().resolve(site.book().names().settingsFile()));
        Optional.ofNullable(site.book().layout().contentsFile()).ifPresent(known::add);
        exported.files().stream()
                .filter(this::isObsolete)
                .flatMap(this::sourcesOf)
                .forEach(known::add);
        Optional<String> mistake = only.unmatched(known, "page or asset");
        if (mistake.isPresent()) {
            throw new ExportException(mistake.get());
        }
    }
}

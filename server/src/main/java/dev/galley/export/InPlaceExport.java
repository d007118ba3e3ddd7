package dev.galley.export;

import dev.galley.book.Book;
import dev.galley.book.Urls;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.program.NimSettings;
import dev.galley.site.RenderedSite;
import dev.galley.site.link.LinkTarget;
import dev.galley.site.resource.Resource;
import dev.galley.site.resource.SiteFile;
import dev.galley.site.theme.SourceScript;
import dev.galley.support.FileIdentity;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An export to a folder that also holds files of the book, which are published at the paths where they are. Some
 * formats keep a book's images in its output folder, so the folder may have the author's only copy of a file.
 */
public record InPlaceExport(RenderedSite site, ExportFolder folder) {
    private static final int MAX_NAMED_FILES = 3;

    /** Whether {@code folder} is the book's own export folder, and the book's format publishes the files in it. */
    static boolean appliesTo(Book book, Path folder) {
        Path own = book.settings().buildDir();
        return book.urls().assetPath(own.resolve(Urls.HOME)).equals(Urls.HOME) && FileIdentity.isSame(folder, own);
    }

    /** Whether an export to {@code folder} would be in place, and is not safe. */
    static boolean isRefused(Book book, Path folder) throws ExportException {
        return appliesTo(book, folder)
                && ExportDestination.objection(ExportDestination.realPath(folder), book)
                        .isPresent();
    }

    boolean applies() {
        return appliesTo(site.book(), folder.real());
    }

    /**
     * The site paths at which the folder has the source file itself. Such a file is never written, listed or deleted.
     * In a book of any format, a symbolic link from the source folder can lead to such a file.
     */
    public Set<String> sourcePaths() {
        boolean followsLinks = applies();
        Set<String> paths = new HashSet<>();
        site.copiedFiles().forEach((path, source) -> {
            if (site.find(path)
                                    .filter(file -> source.equals(file.source()))
                                    .map(SiteFile::render)
                                    .orElse(null)
                            instanceof Resource.Copied copy
                    && folder.canHold(path)
                    && (copy.real().equals(folder.resolve(path))
                            || (followsLinks && FileIdentity.isSame(copy.real(), folder.resolve(path))))) {
                paths.add(path);
            }
        });
        return paths;
    }

    /**
     * Keeps copies of the files that a build is about to take away, and returns the notes that say so. The pages of the
     * book's own tool share one note.
     *
     * @param replaced the files that are to be replaced, and that Galley did not write
     * @param rescued the result of {@link #stillLinked}
     */
    List<Problem> keepCopies(List<String> replaced, List<String> rescued) throws IOException {
        List<String> paths = Stream.concat(replaced.stream(), rescued.stream()).toList();
        if (paths.isEmpty()) {
            return List.of();
        }
        ReplacedFiles.Copies copies =
                ReplacedFiles.copy(paths, folder, site.book().root());
        List<Problem> notes = new ArrayList<>();
        List<String> pages = replaced.stream().filter(this::isPage).toList();
        if (!pages.isEmpty()) {
            notes.add(copies.original("")
                    .note("replaced " + describe(pages) + "; Galley keeps copies in " + copies.nameOfCopy(""))
                    .withHint("the files that the site has no use for stay as they are"));
        }
        replaced.stream()
                .filter(path -> !isPage(path))
                .map(path -> isWrittenByProgram(path)
                        ? copies.replacedNote(path)
                                .withHint("a chapter writes it; if a chapter reads it too, keep the original elsewhere")
                        : copies.replacedNote(path))
                .forEach(notes::add);
        rescued.forEach(path -> notes.add(copies.original(path)
                .note("removed this exported file, whose source is gone; it is kept as " + copies.nameOfCopy(path))
                .withHint("if you moved the source here, copy it back, and Galley will leave it alone")));
        return notes;
    }

    /**
     * The files among {@code obsolete} that a page still links to, other than pages. The author may have moved the
     * source over its exported copy, which the manifest cannot tell from deleting the source.
     */
    List<String> stillLinked(Set<String> obsolete) {
        Set<String> pages = obsolete.stream()
                .flatMap(path -> SourceScript.pageOf(path).stream())
                .collect(Collectors.toSet());
        return site.pages().values().stream()
                .flatMap(page -> page.targets().values().stream())
                .flatMap(target ->
                        target instanceof LinkTarget.InSite inSite ? Stream.of(inSite.path()) : Stream.empty())
                .filter(path -> obsolete.contains(path) && !pages.contains(path) && folder.hasRegularFile(path))
                .distinct()
                .sorted()
                .toList();
    }

    /** For a folder without a manifest: a note if it holds pages all the same, as the book's own tool leaves them. */
    public Optional<Problem> foreignPagesNote() throws ExportException {
        List<String> pages = applies() && !isRefused(site.book(), folder.real())
                ? site.pages().keySet().stream().filter(folder::has).sorted().toList()
                : List.of();
        return pages.isEmpty()
                ? Optional.empty()
                : Optional.of(new Location(FileNames.relative(site.book().root(), folder.real()), 0)
                        .note("this folder holds " + describe(pages) + ", so it was not compared with the book")
                        .withHint(site.site().command("build") + " replaces those pages, and keeps copies"));
    }

    private boolean isWrittenByProgram(String path) {
        return site.find(path)
                        .map(SiteFile::source)
                        .filter(NimSettings::isProgram)
                        .isPresent()
                && !site.copiedFiles().containsKey(path);
    }

    private boolean isPage(String path) {
        return site.pageAt(path).isPresent();
    }

    private static String describe(List<String> pages) {
        return Plural.of(pages.size(), "page") + " that Galley did not write ("
                + Plural.listNames(pages, MAX_NAMED_FILES) + ")";
    }
}

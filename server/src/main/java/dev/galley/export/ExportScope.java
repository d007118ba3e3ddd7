package dev.galley.export;

import dev.galley.book.FileSelection;
import dev.galley.check.Finding;
import dev.galley.diagnostic.Problem;
import dev.galley.site.Site;
import dev.galley.site.resource.Origin;
import dev.galley.support.Progress;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The part of a site that a selection of the book's files stands for, which may be all of it. */
public final class ExportScope {
    private final Site site;
    private final FileSelection only;
    private final Set<String> sitePaths;
    private final Map<String, Origin> origins;
    private final Set<String> paths = new HashSet<>();
    private final Set<Problem> pageProblems = new HashSet<>();
    private final Set<Path> pages = new HashSet<>();

    /** Renders every page, since links, search and the contents reach across the book. */
    public ExportScope(Site site, FileSelection only, Progress rendering) {
        this.site = site;
        this.only = only;
        this.sitePaths = site.survey(true, rendering).paths();
        this.origins = Origin.of(site);
        origins.forEach((path, origin) -> {
            if (only.covers(origin.file())) {
                paths.add(path);
                if (origin instanceof Origin.Rendered page) {
                    paths.addAll(page.uses());
                    pageProblems.addAll(page.problems());
                    pages.add(page.file());
                }
            }
        });
        if (only.isEverything()) {
            paths.addAll(sitePaths);
        }
        paths.retainAll(sitePaths);
        paths.remove(ExportManifest.NAME);
    }

    public Site site() {
        return site;
    }

    public Map<String, Origin> origins() {
        return origins;
    }

    public int pageCount() {
        return pages.size();
    }

    /** The selected pages and assets, and the files that those pages use. */
    public Set<String> paths() {
        return paths;
    }

    /**
     * What to write to an export: {@link #paths}, the contents, and whichever shared files it lacks. Those that it has
     * are left, since some, like the search index, would carry the text of pages that were not selected.
     */
    Set<String> toWrite(ExportFolder folder) {
        Set<String> wanted = new HashSet<>(paths);
        for (String path : sitePaths) {
            boolean shared = !origins.containsKey(path) || origins.get(path) instanceof Origin.Extra;
            if (!wanted.contains(path) && (Origin.contents().contains(path) || (shared && !folder.has(path)))) {
                wanted.add(path);
            }
        }
        wanted.remove(ExportManifest.NAME);
        return wanted;
    }

    /** Whether an exported file is within the selection, and the site no longer has it. */
    public boolean drops(String path) {
        return !sitePaths.contains(path)
                && (only.isEverything() || sourcesOf(path).anyMatch(only::covers));
    }

    private Stream<Path> sourcesOf(String path) {
        return ExportFolder.likelySources(path, site.book());
    }

    /** The findings in the selected files and pages, and the errors of the whole book, which no page escapes. */
    public List<Finding> findings() {
        return site.findings().stream().filter(this::concerns).toList();
    }

    private boolean concerns(Finding finding) {
        Problem problem = finding.problem();
        String page = finding.page();
        return only.covers(fileOf(problem))
                || pageProblems.contains(problem)
                || (page == null ? problem.isError() : paths.contains(page));
    }

    private Path fileOf(Problem problem) {
        return site.book().root().resolve(problem.location().path()).normalize();
    }

    /** Fails if a pattern matches nothing: not a file of the site, of the last export or of a finding. */
    public void requireMatches(ExportManifest exported) throws ExportException {
        if (only.isEverything()) {
            return;
        }
        Set<Path> known = new HashSet<>();
        origins.values().forEach(origin -> known.add(origin.file()));
        site.findings().forEach(finding -> known.add(fileOf(finding.problem())));
        known.add(site.book().root().resolve("book.toml"));
        Optional.ofNullable(site.book().layout().summary()).ifPresent(known::add);
        exported.files().stream().filter(this::drops).flatMap(this::sourcesOf).forEach(known::add);
        Optional<String> slip = only.unmatched(known, "page or asset");
        if (slip.isPresent()) {
            throw new ExportException(slip.get());
        }
    }
}

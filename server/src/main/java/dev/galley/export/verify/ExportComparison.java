package dev.galley.export.verify;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.export.ExportFolder;
import dev.galley.export.ExportManifest;
import dev.galley.export.ExportScope;
import dev.galley.export.InPlaceExport;
import dev.galley.site.content.Bundles;
import dev.galley.site.resource.SiteFile;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds out whether an export is complete and current. Bytes are compared, because file times mean nothing after a
 * checkout.
 *
 * <p>A file whose content depends on code that was not run is not compared. An edit to such a page is still found,
 * because the page's view-source file holds its Markdown.
 */
record ExportComparison(ExportScope scope, UnexecutedCode unexecuted, ExportFolder folder, ExportManifest manifest) {
    private static final int MAX_NAMED_FILES = 3;

    /** At most one warning that files are missing, and one that files differ or are left over. */
    List<Problem> problems() {
        Set<String> missing = new HashSet<>();
        Set<String> present = new HashSet<>();
        Set<String> exported = new HashSet<>(scope.paths());
        exported.removeAll(new InPlaceExport(scope.site(), folder).sourcePaths());
        for (String path : exported) {
            if (folder.has(path)) {
                present.add(path);
            } else if (manifest.files().contains(path) || isSurelyInSite(path)) {
                missing.add(path);
            }
        }
        Set<String> leftOver = new HashSet<>();
        for (String path : manifest.files()) {
            if (scope.isObsolete(path) && isSurelyGone(path)) {
                if (folder.has(path)) {
                    leftOver.add(path);
                }
            } else if (scope.isObsolete(path) && !folder.has(path)) {
                missing.add(path);
            }
        }
        List<String> outdated =
                new ArrayList<>(present.parallelStream().filter(this::differs).toList());
        outdated.addAll(leftOver);
        List<Problem> problems = new ArrayList<>();
        if (!missing.isEmpty()) {
            problems.add(problem("the export is incomplete: it lacks ", missing));
        }
        if (!outdated.isEmpty()) {
            problems.add(problem("the export is out of date in ", outdated));
        }
        return problems;
    }

    /** A preprocessor may add and remove chapters. */
    private boolean isSurelyInSite(String path) {
        return !unexecuted.preprocessors() && (hasSource(path) || hasKnownContent(path));
    }

    private boolean isSurelyGone(String path) {
        return unexecuted.isEmpty()
                || (!unexecuted.preprocessors() && path.endsWith(".html") && !path.startsWith(Bundles.FOLDER));
    }

    /** Whether the bytes that the site has at {@code path} are those that a build would write. */
    private boolean hasKnownContent(String path) {
        return switch (scope.site().find(path).orElseThrow().role()) {
            case PAGE -> !unexecuted.affects(scope.site().pageAt(path).orElseThrow());
            case ASSET, THEME -> true;
            case CONTENTS -> !unexecuted.preprocessors();
            case GENERATED -> unexecuted.isEmpty();
        };
    }

    /** Whether the site's file at {@code path} is made from one file of the book. */
    private boolean hasSource(String path) {
        return scope.site().find(path).map(SiteFile::source).isPresent();
    }

    private boolean differs(String path) {
        try {
            return hasKnownContent(path)
                    && !folder.hasSameContent(
                            path, scope.site().find(path).orElseThrow().render());
        } catch (IOException e) {
            return true;
        }
    }

    /**
     * The book's own files are named first, because they tell the user the most. A view-source file counts as its page.
     */
    private Problem problem(String prefix, Collection<String> paths) {
        List<String> named = paths.stream()
                .map(ExportFolder::pageOf)
                .distinct()
                .sorted(Comparator.<String, Boolean>comparing(path -> path.startsWith(Bundles.FOLDER))
                        .thenComparing(path -> !hasSource(path))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        return new Location(FileNames.relative(scope.site().book().root(), folder.real()), 0)
                .warning(prefix + Plural.listFiles(named, MAX_NAMED_FILES))
                .withKind(Problem.Kind.STALE_EXPORT)
                .withHint("run " + scope.site().site().command("build"));
    }
}

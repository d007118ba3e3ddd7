package dev.galley.serve.preview;

import dev.galley.check.Finding;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Problem;
import dev.galley.site.RenderedSite;
import dev.galley.source.ReadableRoots;
import dev.galley.support.FileNames;
import dev.galley.support.Plural;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Logs a line for each change to a preview, each problem when it appears, and each error when it is fixed. */
final class ChangeReporter {
    private final ReadableRoots roots;
    private final ActivityLog log;
    private Map<String, Problem> reported = Map.of();

    ChangeReporter(ReadableRoots roots, ActivityLog log) {
        this.roots = roots;
        this.log = log;
    }

    /** Logs which files changed and how many pages were rendered. {@code read} holds the site's dependencies. */
    void reportChange(ChangeSet change, long renders, Set<Path> read) {
        long pages = renders - change.rendersBefore();
        List<Path> files = change.changed().stream()
                .filter(path -> !Files.isDirectory(path) && !path.equals(roots.root()))
                .toList();
        if (files.isEmpty() && !change.changed().isEmpty()) {
            // Only folders' listings changed, so these are new files.
            files = read.stream()
                    .filter(path -> change.touched().stream().anyMatch(path::startsWith))
                    .filter(path -> !FileNames.isHidden(FileNames.name(path)) && Files.isRegularFile(path))
                    .sorted()
                    .toList();
        }
        if (files.isEmpty() && pages > 0 && !change.changed().isEmpty()) {
            files = change.touched().stream().sorted().toList();
        }
        if (!files.isEmpty()) {
            long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - change.sinceNanos());
            String more = files.size() > 1 ? " and " + (files.size() - 1) + " more" : "";
            log.info(roots.name(files.get(0)) + more + ": " + Plural.of(pages, "page") + " rendered in " + millis
                    + " ms");
        }
    }

    /** While code of {@code site} is running, an error that is gone may come back, and so is not yet fixed. */
    void reportProblems(List<Finding> findings, RenderedSite site) {
        Map<String, Problem> current = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Problem problem = finding.problem();
            String key = problem.keyWithoutLine();
            current.putIfAbsent(key, problem);
            if (!reported.containsKey(key)) {
                log.problem(problem);
            }
        }
        boolean isRunning = site.pages().values().stream()
                .anyMatch(page -> page.page().code().isRunning());
        reported.forEach((key, problem) -> {
            if (problem.isError() && isRunning) {
                current.putIfAbsent(key, problem);
            } else if (problem.isError() && !current.containsKey(key)) {
                log.info("fixed: " + key);
            }
        });
        reported = current;
    }
}

package dev.galley.serve.preview;

import dev.galley.check.Finding;
import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Problem;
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

/** The terminal's account of a preview: a line for each change, and each problem when it appears and when it goes. */
final class ChangeReporter {
    private final ReadableRoots roots;
    private final ActivityLog log;
    private Map<String, Problem> known = Map.of();

    ChangeReporter(ReadableRoots roots, ActivityLog log) {
        this.roots = roots;
        this.log = log;
    }

    /** {@code read} holds every path that the site now depends on. */
    void change(ChangeSet change, long renders, Set<Path> read) {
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

    void problems(List<Finding> findings) {

        Map<String, Problem> now = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Problem problem = finding.problem();
            String key = problem.keyWithoutLine();
            now.putIfAbsent(key, problem);
            if (!known.containsKey(key)) {
                log.problem(problem);
            }
        }
        known.forEach((key, problem) -> {
            if (problem.isError() && !now.containsKey(key)) {
                log.info("fixed: " + key);
            }
        });
        known = now;
    }
}

package dev.galley.serve;

import dev.galley.site.Finding;
import dev.galley.source.Bounds;
import dev.galley.source.Count;
import dev.galley.source.FileNames;
import dev.galley.source.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The terminal's account of a preview: a line for each change, and each problem when it appears and when it goes. */
final class Report {
    private final Bounds bounds;
    private final Log log;
    private Map<String, Problem> known = Map.of();

    Report(Bounds bounds, Log log) {
        this.bounds = bounds;
        this.log = log;
    }

    /** {@code read} holds every path that the site now depends on. */
    void change(Change change, long renders, Set<Path> read) {
        long pages = renders - change.rendersBefore();
        List<Path> files = change.changed().stream()
                .filter(path -> !Files.isDirectory(path) && !path.equals(bounds.root()))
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
            log.say(bounds.name(files.get(0)) + more + ": " + Count.of(pages, "page") + " rendered in " + millis
                    + " ms");
        }
    }

    void problems(List<Finding> findings) {
        // Without the line, so that typing above a problem does not report it again.
        Map<String, Problem> now = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Problem problem = finding.problem();
            String key = problem.location().path() + ": " + problem.message();
            now.putIfAbsent(key, problem);
            if (!known.containsKey(key)) {
                log.problem(problem);
            }
        }
        known.forEach((key, problem) -> {
            if (problem.isError() && !now.containsKey(key)) {
                log.say("fixed: " + key);
            }
        });
        known = now;
    }
}

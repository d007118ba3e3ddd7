package dev.galley.export;

import dev.galley.book.Book;
import dev.galley.book.Selection;
import dev.galley.site.Finding;
import dev.galley.site.Origin;
import dev.galley.site.Progress;
import dev.galley.site.Site;
import dev.galley.source.Count;
import dev.galley.source.Location;
import dev.galley.source.Problem;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a site is exported to a folder.
 *
 * @param strict whether warnings are errors
 * @param keepGoing whether a book with errors is exported all the same
 */
public record Build(Path destination, Selection only, boolean strict, boolean keepGoing) {
    private static final String SETTINGS = "book.toml";

    /** How many files a build wrote, left as they were, and deleted. */
    public record Written(int written, int unchanged, int deleted) {}

    /**
     * What came of a build.
     *
     * @param files null if errors left the last export untouched
     */
    public record Result(
            List<Problem> problems, int pages, @Nullable Written files) {
        public long errors() {
            return problems.stream().filter(Problem::isError).count();
        }
    }

    /** {@code progress} is asked for a follower of each long step, by its name. */
    public Result run(Site site, Function<String, Progress> progress) throws ExportException {
        ExportFolder folder = new ExportFolder(Destination.check(destination, site.book()));
        try (Export export = new Export(folder, destination)) {
            Part part = new Part(site, only, progress.apply("Rendering"));
            Set<String> withheld = keepGoing && exclusionsAreUnknown(site.book()) ? unlinkedAssets(part) : Set.of();
            // They are still the site's, so the copies of an earlier export are not deleted.
            part.paths().removeAll(withheld);
            export.stage(part, progress.apply("Writing"));
            List<Problem> problems = Stream.concat(
                            part.findings().stream().map(Finding::problem), warningOf(withheld).stream())
                    .map(problem -> strict ? problem.asError() : problem)
                    .toList();
            boolean refused = !keepGoing && problems.stream().anyMatch(Problem::isError);
            return new Result(problems, part.pageCount(), refused ? null : export.commit());
        }
    }

    /** Whether an error kept {@code [galley] exclude} from being read: one of the whole file, the table or the key. */
    private static boolean exclusionsAreUnknown(Book book) {
        return book.problems().stream()
                .filter(problem ->
                        problem.isError() && problem.location().path().equals(SETTINGS))
                .map(Problem::message)
                .anyMatch(message -> Stream.of("cannot read the settings", "the settings ", "galley ", "galley.exclude")
                        .anyMatch(message::startsWith));
    }

    /** The site paths of the assets that the part would publish though no page links to them. */
    private static Set<String> unlinkedAssets(Part part) {
        Set<String> assets = new HashSet<>();
        Set<String> used = new HashSet<>();
        Set<Path> reached = new HashSet<>();
        for (Origin origin : part.origins().values()) {
            if (origin instanceof Origin.Rendered page) {
                used.addAll(page.uses());
                reached.add(page.file());
            }
        }
        Book book = part.site().book();
        book.contents().links().forEach(link -> reached.add(link.file()));
        for (String path : part.paths()) {
            if (part.origins().get(path) instanceof Origin.Copied copied
                    && !used.contains(path)
                    && !reached.contains(copied.file())) {
                assets.add(path);
            }
        }
        return assets;
    }

    private static Optional<Problem> warningOf(Set<String> withheld) {
        return withheld.isEmpty()
                ? Optional.empty()
                : Optional.of(new Location(SETTINGS, 0)
                        .warning("what the settings exclude is unknown, so the export leaves out "
                                + Count.of(withheld.size(), "file") + " that no page links to"));
    }
}

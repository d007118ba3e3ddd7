package dev.galley.export.verify;

import dev.galley.book.Book;
import dev.galley.diagnostic.Problem;
import dev.galley.export.ExportManifest;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.site.content.Bundles;
import dev.galley.site.link.LinkedPage;
import dev.galley.support.FileNames;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is unknown of a site because its code was not run.
 *
 * @param preprocessors whether a preprocessor lacks current saved results, so that every page may be different
 * @param programs whether a page that is a program lacks its current result, so that the files it writes are unknown
 * @param hasUnexecutedBlocks whether a block's saved output is missing or outdated
 * @param mayGainAnchors the files of the pages on which such a block's output is shown as Markdown or HTML
 * @param namesOnlyInExport the names that a link may use for the files that the last export has and the site lacks. Code
 *     may have made those files.
 */
record UnexecutedCode(
        boolean preprocessors,
        boolean programs,
        boolean hasUnexecutedBlocks,
        Set<String> mayGainAnchors,
        Set<String> namesOnlyInExport) {
    /** How preprocessors mark what they fill in: {@code {{version}}}, {@code $ROOT}, {@code @/page}. */
    private static final Pattern PLACEHOLDER = Pattern.compile("[{$@]|%7B");

    private static final Set<Problem.Kind> NO_CURRENT_OUTPUT =
            Set.of(Problem.Kind.NOT_RUN, Problem.Kind.OUTDATED_OUTPUT, Problem.Kind.FAILED_EXAMPLE);

    static UnexecutedCode in(RenderedSite site, ExportManifest exported) {
        Book book = site.book();
        List<LinkedPage> pages = site.pages().values().stream()
                .filter(UnexecutedCode::hasUnexecutedBlock)
                .toList();
        return new UnexecutedCode(
                book.problems().stream().anyMatch(problem -> problem.kind() == Problem.Kind.NOT_RUN),
                pages.stream().anyMatch(page -> page.page().code().program() != null),
                !pages.isEmpty(),
                pages.stream()
                        .filter(page -> page.page().hasMarkupOutput())
                        .map(page -> FileNames.relative(book.root(), page.file()))
                        .collect(Collectors.toSet()),
                exported.files().stream()
                        .filter(path -> site.find(path).isEmpty() && !path.startsWith(Bundles.FOLDER))
                        .flatMap(UnexecutedCode::namesOf)
                        .collect(Collectors.toSet()));
    }

    private static Stream<String> namesOf(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.endsWith(".html") ? Stream.of(name, FileNames.withoutExtension(name) + ".md") : Stream.of(name);
    }

    private static boolean hasUnexecutedBlock(LinkedPage page) {
        return page.page().problems().stream().anyMatch(problem -> NO_CURRENT_OUTPUT.contains(problem.kind()));
    }

    boolean isEmpty() {
        return !preprocessors && !hasUnexecutedBlocks;
    }

    boolean affects(LinkedPage page) {
        return preprocessors || hasUnexecutedBlock(page);
    }

    /**
     * Turns a problem into a warning about code that was not run, if running the code might well mend it. A dead link
     * to an ordinary path stays as it is, because otherwise the check would find no dead links in a book with a
     * preprocessor.
     */
    Problem downgradeIfUncertain(Problem problem, Site site) {
        String target = problem.target();
        boolean uncertain = switch (problem.kind()) {
            case DEAD_ANCHOR -> preprocessors || mayGainAnchors.contains(target);
            case DEAD_LINK, MISSING_FILE, BROKEN_INCLUDE, DEAD_REDIRECT ->
                (preprocessors && PLACEHOLDER.matcher(target).find())
                        || ((preprocessors || programs)
                                && Stream.of(target.split("[/?#]")).anyMatch(namesOnlyInExport::contains));
            case LOST_TEXT -> preprocessors;
            default -> false;
        };
        return uncertain
                ? problem.asWarning()
                        .withKind(Problem.Kind.NOT_RUN)
                        .withHint("code that check does not run may supply it; " + site.command("build") + " tells")
                : problem;
    }
}

package dev.galley.export.verify;

import dev.galley.book.Book;
import dev.galley.diagnostic.Problem;
import dev.galley.export.ExportScope;
import dev.galley.site.resource.Origin;
import dev.galley.support.FileNames;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What is unknown of a site because its code was not run.
 *
 * @param preprocessors whether the book has any, which may change every page
 * @param pages those with a block whose saved output is missing or outdated
 */
record UnexecutedCode(Book book, boolean preprocessors, List<Origin.Rendered> pages) {
    /** How preprocessors mark what they fill in: {@code {{version}}}, {@code $ROOT}, {@code @/page}. */
    private static final Pattern PLACEHOLDER = Pattern.compile("[{$@]|%7B");

    static UnexecutedCode in(ExportScope scope) {
        Book book = scope.site().book();
        return new UnexecutedCode(
                book,
                !book.settings().preprocessing().steps().isEmpty(),
                scope.origins().values().stream()
                        .filter(Origin.Rendered.class::isInstance)
                        .map(Origin.Rendered.class::cast)
                        .filter(UnexecutedCode::hasUnrunBlock)
                        .toList());
    }

    private static boolean hasUnrunBlock(Origin.Rendered page) {
        return page.problems().stream().anyMatch(problem -> problem.kind() == Problem.Kind.NOT_RUN);
    }

    boolean isNothing() {
        return !preprocessors && pages.isEmpty();
    }

    boolean affects(Origin.Rendered page) {
        return preprocessors || hasUnrunBlock(page);
    }

    /**
     * The problem as it is, or as a mere doubt if running the code might well mend it. A plain path to nothing stays
     * a fault, or no book with a preprocessor could be checked.
     *
     * @param made the site paths that the last export has, and the site without its code has not
     */
    Problem weigh(Problem problem, Set<String> made) {
        String target = problem.target();
        boolean doubtful = switch (problem.kind()) {
            case DEAD_ANCHOR -> preprocessors || pages.stream().anyMatch(page -> mayWrite(page, target));
            case DEAD_LINK, MISSING_FILE, BROKEN_INCLUDE, DEAD_REDIRECT ->
                preprocessors
                        && (PLACEHOLDER.matcher(target).find() || made.stream().anyMatch(path -> names(target, path)));
            default -> false;
        };
        return doubtful
                ? problem.asWarning()
                        .withKind(Problem.Kind.NOT_RUN)
                        .withHint("code that check does not run may supply it; galley build tells")
                : problem;
    }

    /** Only a block whose output is rendered can add an anchor to its page. */
    private boolean mayWrite(Origin.Rendered page, String target) {
        return page.source().contains("output=") && target.equals(FileNames.relative(book.root(), page.file()));
    }

    private static boolean names(String target, String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        String written = name.endsWith(".html")
                ? Pattern.quote(FileNames.withoutExtension(name)) + "\\.(html|md)"
                : Pattern.quote(name);
        return Pattern.compile("(^|/)" + written + "\\b").matcher(target).find();
    }
}

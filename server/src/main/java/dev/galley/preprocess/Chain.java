package dev.galley.preprocess;

import static java.util.Objects.requireNonNull;

import dev.galley.book.Book;
import dev.galley.book.Preprocessing;
import dev.galley.markdown.Expanded;
import dev.galley.markdown.Rewrite;
import dev.galley.source.Problem;
import dev.galley.source.Reads;
import dev.galley.source.UnreadableException;
import dev.galley.source.Walk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass of a book through its preprocessors. One that fails is an error, and the book goes on without it. */
public final class Chain {
    private final Book book;
    private final Reads reads;
    private final Items contents;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Path> changed = new HashSet<>();
    private final Map<Path, Expanded> expansions = new HashMap<>();
    private List<Item> items;
    private Map<String, Path> files = Map.of();
    private Book listed;

    /**
     * What came back.
     *
     * @param book with the contents that came back, and with the preprocessors' problems
     * @param rewrites only of the chapters whose text a preprocessor has changed
     */
    public record Result(Book book, Map<Path, Rewrite> rewrites) {}

    private Chain(Book book, Reads reads) {
        this.book = book;
        this.reads = reads;
        this.contents = new Items(book, reads);
        this.items = contents.original();
        this.listed = book;
    }

    /** {@code launcher} is null if the book's programs may not be started. */
    public static Result run(Book book, @Nullable Launcher launcher, Reads reads) {
        List<Preprocessing.Step> steps = book.settings().preprocessing().steps();
        if (launcher == null || steps.isEmpty()) {
            List<Problem> skipped = steps.stream()
                    .filter(step -> !step.name().equals(Preprocessing.LINKS))
                    .map(step -> step.location()
                            .warning("the preprocessor " + step.name() + " was not run")
                            .withHint("this command starts none of the book's programs")
                            .withKind(Problem.Kind.NOT_RUN))
                    .toList();
            return new Result(with(skipped, book), Map.of());
        }
        for (Path folder : book.settings().preprocessing().watched()) {
            Walk.all(folder, name -> true, reads).files().forEach(reads::stamp);
        }
        return new Chain(book, reads).run(steps, launcher);
    }

    private Result run(List<Preprocessing.Step> steps, Launcher launcher) {
        for (Preprocessing.Step step : steps) {
            try {
                if (step.name().equals(Preprocessing.LINKS)) {
                    expandDirectives();
                } else {
                    accept(step, launcher.run(step, book, items, reads, problems::add));
                }
            } catch (UnreadableException e) {
                problems.add(e.at(step.location(), "the preprocessor " + step.name() + " failed"));
            }
        }
        Map<Path, Rewrite> rewrites = new HashMap<>();
        for (Item chapter : Item.chapters(items)) {
            Path file = files.get(chapter.path());
            if (changed.contains(file) && !contents.isUnreadable(requireNonNull(file))) {
                Expanded expanded = expansions.getOrDefault(file, Expanded.verbatim("", reads.location(file, 1)));
                String text = chapter.content().replace("\r\n", "\n");
                rewrites.putIfAbsent(file, new Rewrite(text, expanded.title(), expanded.problems()));
            }
        }
        return new Result(with(problems, listed), rewrites);
    }

    private static Book with(List<Problem> more, Book book) {
        List<Problem> all = Stream.concat(book.problems().stream(), more.stream())
                .distinct()
                .toList();
        return new Book(book.root(), book.settings(), book.layout(), book.contents(), book.urls(), all);
    }

    private Map<String, Path> filesOf(List<Item> all) throws UnreadableException {
        Map<String, Path> byPath = new HashMap<>();
        for (Item chapter : Item.chapters(all)) {
            byPath.put(chapter.path(), contents.file(chapter));
        }
        return byPath;
    }

    private void expandDirectives() throws UnreadableException {
        files = filesOf(items);
        items = Item.withContent(items, chapter -> {
            Path file = requireNonNull(files.get(chapter.path()));
            Expanded expanded = Expanded.of(chapter.content(), file, reads);
            expansions.put(file, expanded);
            return expanded.text();
        });
    }

    private void accept(Preprocessing.Step step, List<Item> answer) throws UnreadableException {
        Map<String, Path> answered = filesOf(answer);
        listed = contents.book(answer, step.location());
        Map<String, String> before = new HashMap<>();
        Item.chapters(items).forEach(chapter -> before.put(chapter.path(), chapter.content()));
        Item.chapters(answer).stream()
                .filter(chapter -> !chapter.content().equals(before.get(chapter.path())))
                .forEach(chapter -> changed.add(answered.get(chapter.path())));
        items = answer;
        files = answered;
    }
}

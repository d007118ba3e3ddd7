package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.LoadedBook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What mdBook sends to the backend {@code [output.NAME]}. Galley's own features do not rewrite Markdown, so every
 * preprocessor that supports the backend is started, including those that a site does without.
 *
 * @param json mdBook's {@code RenderContext}, for the backend's standard input
 * @param chapters the preprocessed text of each chapter, by its path from the source folder, in reading order
 * @param problems those of the preprocessors, the includes and unreadable chapters, without the book's own. After an
 *     error, the backend would get a wrong book.
 */
public record BackendRequest(String json, Map<String, String> chapters, List<Problem> problems) {
    /**
     * Runs the preprocessors for one backend. Their results are not saved.
     *
     * @param destination the absolute path of the folder that the backend is to write
     * @throws UnreadableFileException if the backend's table asks for an unknown version of mdBook
     */
    public static BackendRequest prepare(
            LoadedBook loaded, String backend, Path destination, Map<String, String> environment)
            throws UnreadableFileException {
        Book book = loaded.book();
        PreprocessorLauncher launcher = new PreprocessorLauncher(environment, backend);
        List<Step> steps = book.settings().preprocessing().steps().stream()
                .filter(step -> step.mayRunFor(backend))
                .toList();
        PreprocessorChain.Programs programs = (step, items, found) -> {
            if (launcher.isInstalled(step, book)) {
                return launcher.run(step, book, items, loaded.reader(), found::add)
                        .orElse(items);
            }
            found.add(new SkippedPreprocessor(step, book, loaded.reader()).notInstalledFor(backend));
            return items;
        };
        PreprocessorChain chain = PreprocessorChain.run(book, steps, programs, loaded.reader());
        Map<String, String> chapters = new LinkedHashMap<>();
        BookItem.chapters(chain.items()).forEach(chapter -> chapters.putIfAbsent(chapter.path(), chapter.content()));
        List<Problem> problems = new ArrayList<>(chain.allProblems());
        book.contents().chapters().stream()
                .filter(chapter -> book.settings().isProgram(chapter.file()))
                .forEach(chapter -> problems.add(loaded.reader()
                        .location(chapter.file(), 0)
                        .warning("the output " + backend
                                + " gets this chapter without its text, because the chapter is a program")
                        .withHint("only the site and the PDF show what a program makes")));
        return new BackendRequest(
                PreprocessorProtocol.writeRenderContext(book, backend, destination, chain.items()), chapters, problems);
    }
}

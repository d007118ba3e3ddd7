package dev.galley.preprocess;

import dev.galley.book.Book;
import dev.galley.book.settings.PreprocessorSettings;
import dev.galley.book.settings.PreprocessorSettings.Step;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.process.ExternalCommand;
import dev.galley.source.FileQuery;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import dev.galley.support.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fingerprints of what a preprocessor's results depend on. They are the same for a copy of the book in another folder,
 * or with other line endings.
 *
 * @param table of the preprocessor's table and the book's language
 * @param files of each file that the table names and each watched folder, by its path from the book's folder
 * @param settings of the other settings that a preprocessor may put into a page
 * @param contents of the table of contents that it is sent
 * @param chapters of each chapter that it is sent, with the files that the chapter's directives name, by path
 */
record PreprocessorInputs(
        String table, Map<String, String> files, String settings, String contents, Map<String, String> chapters) {
    private static final FileQuery<String> FINGERPRINT = FileQuery.ofText("fingerprint", Fingerprint::of);

    /** The keys of a preprocessor's table that say whether and when it runs, and not what it does. */
    private static final Set<String> SCHEDULING_KEYS =
            Set.of("before", "after", "optional", "renderers", "galley-timeout");

    /**
     * The first argument of a directive that is not mdBook's own, unless it is a URL. Colons may separate a file's name
     * from options, as in <code>{{#shiftinclude auto:a.rs:main}}</code>.
     */
    private static final Pattern DIRECTIVE_ARGUMENT = Pattern.compile(
            "\\{\\{\\s*+#(?!(?:include|rustdoc_include|playground|title)\\s)[\\w-]++\\s++(?!\\w++://)([^\\s{}]++)");

    /** Reads the inputs through {@code reader}, which therefore goes stale when one of them changes. */
    static PreprocessorInputs read(Step step, Book book, List<BookItem> items, TrackedReader reader) {
        PreprocessorSettings preprocessing = book.settings().preprocessing();
        Map<String, @Nullable Object> table =
                PreprocessorConfig.sorted(preprocessing.table("preprocessor", step.name()));
        table.keySet().removeAll(SCHEDULING_KEYS);
        Map<String, @Nullable Object> config = PreprocessorConfig.of(book, MdBookVersion.EITHER);
        Map<String, String> chapters = new TreeMap<>();
        for (BookItem chapter : BookItem.chapters(items)) {
            chapters.computeIfAbsent(chapter.path(), path -> fingerprintOf(chapter, book, reader));
        }
        return new PreprocessorInputs(
                fingerprintOf(table, book.settings().about().language()),
                fingerprintFiles(step, table, book, reader),
                fingerprintOf(
                        config.get("book"),
                        config.get("rust"),
                        PreprocessorConfig.sorted(preprocessing.table("output", "html"))),
                fingerprintOf(PreprocessorProtocol.toJson(BookItem.outline(items), List.of())),
                chapters);
    }

    private static String fingerprintOf(@Nullable Object... values) {
        return Fingerprint.of(Json.write(Arrays.asList(values)));
    }

    private static String fingerprintOf(BookItem chapter, Book book, TrackedReader reader) {
        List<String> arguments = !chapter.content().contains("{{")
                ? List.of()
                : DIRECTIVE_ARGUMENT
                        .matcher(chapter.content())
                        .results()
                        .flatMap(directive -> Stream.of(directive.group(1).split(":")))
                        .map(name -> chapter.path().replaceFirst("[^/]*+$", "") + name)
                        .toList();
        return Fingerprint.of(chapter.content()
                + namedFiles(arguments, book.layout().src(), reader).stream()
                        .map(file -> reader.query(file, FINGERPRINT))
                        .collect(Collectors.joining()));
    }

    private static Map<String, String> fingerprintFiles(
            Step step, Map<String, @Nullable Object> table, Book book, TrackedReader reader) {
        List<String> values = stringsIn(table).toList();
        List<Path> named = namedFiles(ExternalCommand.split(step.command()), book.root(), reader);
        named.addAll(namedFiles(values, book.root(), reader));
        // Some plugins, such as mdbook-bib, look for their files in the source folder.
        named.addAll(namedFiles(values, book.layout().src(), reader));
        Map<String, String> files = new TreeMap<>();
        for (Path file : named) {
            if (reader.status(file).isFile()) {
                files.put(FileNames.relative(book.root(), file), reader.query(file, FINGERPRINT));
            }
        }
        for (Path folder : book.settings().preprocessing().watched()) {
            List<String> entries =
                    FileWalk.unignored(folder, name -> true, path -> isNoInput(path, book), reader).files().stream()
                            .map(file ->
                                    FileNames.nfc(FileNames.relative(folder, file)) + reader.query(file, FINGERPRINT))
                            .sorted()
                            .toList();
            if (!entries.isEmpty()) {
                String name = FileNames.relative(book.root(), folder);
                files.put((name.isEmpty() ? "." : name) + "/", fingerprintOf(entries));
            }
        }
        return files;
    }

    private static Stream<String> stringsIn(@Nullable Object value) {
        if (value instanceof Map<?, ?> table) {
            return table.values().stream().flatMap(PreprocessorInputs::stringsIn);
        }
        if (value instanceof List<?> list) {
            return list.stream().flatMap(PreprocessorInputs::stringsIn);
        }
        return value instanceof String text ? Stream.of(text) : Stream.empty();
    }

    /** The chapters, contents and settings have fingerprints of their own, and Python's cache varies by machine. */
    private static boolean isNoInput(Path path, Book book) {
        return book.contents().chapter(path).isPresent()
                || path.equals(book.layout().contentsFile())
                || path.equals(book.root().resolve(book.names().settingsFile()))
                || path.equals(book.settings().buildDir())
                || path.endsWith("__pycache__");
    }

    /** The paths that {@code words} would have as files, which need not exist. {@code --key=value} gives its value. */
    static List<Path> namedFiles(List<String> words, Path folder, TrackedReader reader) {
        List<Path> files = new ArrayList<>();
        for (String word : words) {
            String name = word.startsWith("-") ? word.substring(word.indexOf('=') + 1) : word;
            if (name.length() < 256 && name.chars().noneMatch(c -> c < ' ' || "*?\"<>|:".indexOf(c) >= 0)) {
                try {
                    files.add(reader.resolve(folder, name));
                } catch (UnreadableFileException notAPath) {
                    // The word is an ordinary argument.
                }
            }
        }
        return files;
    }
}

package dev.galley.nimibook;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.nimibook.ContentsFile;
import dev.galley.format.nimibook.NimibookConfig;
import dev.galley.format.nimibook.TocReader;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.nimibook.output.OutputFiles;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The result of importing a nimibook book.
 *
 * @param written false if nothing was written, because the book's settings or contents could not be read
 * @param problems everything that was not converted, by file and line in the nimibook book
 */
public record BookImport(boolean written, int pages, int assets, List<Problem> problems) {
    /** Converts the book at the root of {@code roots} into new files in {@code destination}. */
    public static BookImport run(ReadableRoots roots, Path destination) throws ImportException {
        TrackedReader reader = new SourceTree(roots).newReader();
        Set<Problem> problems = new LinkedHashSet<>();
        NimibookConfig config = NimibookConfig.read(reader, problems);
        Optional<ContentsFile> contentsFile =
                problems.isEmpty() ? ContentsFile.findDeclaration(reader, problems) : Optional.empty();
        if (contentsFile.isEmpty() && problems.isEmpty()) {
            throw new ImportException(reader.root() + " is not a nimibook book: no .nim file in it declares "
                    + "contents with initBookWithToc; give the folder that holds nimib.toml and "
                    + ContentsFile.DEFAULT_NAME);
        }
        if (contentsFile.isEmpty()) {
            return new BookImport(false, 0, 0, List.copyOf(problems));
        }
        Path file = contentsFile.get().file();
        TocReader.Toc toc = TocReader.read(contentsFile.get().statements(), reader.location(file, 0), config, problems);
        ImportContext context;
        try {
            Path srcDir = reader.resolve(reader.root(), config.get(NimibookConfig.Key.SRC_DIR));
            Path homeDir = reader.resolve(reader.root(), config.get(NimibookConfig.Key.HOME_DIR));
            context = new ImportContext(
                    srcDir, homeDir, reader, new OutputFiles(), problems, new HashSet<>(Set.of(file)));
        } catch (UnreadableFileException e) {
            return new BookImport(false, 0, 0, List.of(e.at(new Location("nimib.toml", 0), "cannot use a folder")));
        }
        Set<String> pageUrls = ContentsConverter.convert(toc, context);
        new ConfigConverter(config, problems)
                .addFilesTo(
                        context.output(), pageUrls.stream().anyMatch(url -> url.matches("(?is)(.*/)?readme\\.html")));
        UnimportedFiles.report(context, pageUrls);
        problems.addAll(reader.warnings());
        OutputWriter.write(context.output(), destination, reader.root());
        return new BookImport(
                true,
                pageUrls.size(),
                context.output().copyCount(),
                problems.stream().sorted(Problem.ORDER).toList());
    }
}

package dev.galley.nimibook;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.format.nimibook.ContentsFile;
import dev.galley.format.nimibook.NimibookConfig;
import dev.galley.format.nimibook.TocReader;
import dev.galley.nimibook.files.CompilerOptions;
import dev.galley.nimibook.output.Excerpts;
import dev.galley.nimibook.output.ImportContext;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The result of importing a nimibook book.
 *
 * @param written false if nothing was written, because the book's settings or contents could not be read
 * @param programs how many of the pages stay programs
 * @param problems everything that was not converted, by file and line in the nimibook book
 */
public record BookImport(boolean written, int pages, int programs, int assets, List<Problem> problems) {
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
            return failed(problems);
        }
        Path file = contentsFile.get().file();
        TocReader.Toc toc = TocReader.read(contentsFile.get().statements(), reader.location(file, 0), config, problems);
        if (!toc.unknown().isEmpty()) {
            toc.unknown()
                    .forEach(unknown -> problems.add(unknown.location()
                            .error("only Nim can work out these contents, and the import runs no Nim: "
                                    + Excerpts.ofCode(unknown.code()))
                            .withHint(
                                    "galley serve nimib.toml shows the book as it is; to import it, list each entry")));
            return failed(problems);
        }
        ImportContext context;
        try {
            Path srcDir = reader.resolve(reader.root(), config.get(NimibookConfig.Key.SRC_DIR));
            Path homeDir = reader.resolve(reader.root(), config.get(NimibookConfig.Key.HOME_DIR));
            context = new ImportContext(srcDir, homeDir, reader, problems);
        } catch (UnreadableFileException e) {
            return failed(List.of(e.at(new Location("nimib.toml", 0), "cannot use a folder")));
        }
        context.usedFiles().add(file);
        CompilerOptions options = new CompilerOptions(context, file);
        List<String> chapters = ContentsConverter.convert(toc.entries(), context, options);
        int programs =
                (int) chapters.stream().filter(path -> path.endsWith(".nim")).count();
        options.addBuildOptions();
        UnimportedFiles.report(context, programs > 0);
        boolean hasReadme = chapters.stream().anyMatch(path -> path.matches("(?is)(.*/)?readme\\.\\w++"));
        new ConfigConverter(config, problems).addFilesTo(context, hasReadme, programs > 0);
        problems.addAll(reader.warnings());
        OutputWriter.write(context.output(), destination, reader.root());
        return new BookImport(
                true,
                chapters.size(),
                programs,
                context.output().copyCount() - programs,
                problems.stream().sorted(Problem.ORDER).toList());
    }

    private static BookImport failed(Collection<Problem> problems) {
        return new BookImport(false, 0, 0, 0, List.copyOf(problems));
    }
}

package dev.galley.export.backend;

import dev.galley.book.Book;
import dev.galley.book.settings.BackendSettings;
import dev.galley.book.settings.PreprocessorSettings;
import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.UsageException;
import dev.galley.export.pdf.ChromiumLocator;
import dev.galley.process.ExternalCommand;
import dev.galley.site.SiteOptions;
import dev.galley.support.FileNames;
import dev.galley.support.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides what each name of {@code --output} stands for, before anything is written.
 *
 * @param export the export's folder
 */
record OutputPlanner(Book book, SiteOptions options, Path export, Path workingFolder) {
    static final String HTML = "html";

    private static final String NO_PROGRAMS = "--no-run and --safe start none of the book's programs";
    private static final List<String> NEED_NO_TABLE = List.of("pdf", HTML, "markdown", "linkcheck", "linkcheck2");

    /** One name of a folder on every system, which is not hidden as Galley's own files and git's are. */
    private static final Pattern FOLDER_NAME = Pattern.compile("[^./\\\\:*?\"<>|\\p{Cc}][^/\\\\:*?\"<>|\\p{Cc}]*+");

    /** The outputs in the order of {@code names}, except that the HTML comes first, because backends may read it. */
    List<PlannedOutput> plan(List<String> names) throws UsageException {
        List<PlannedOutput> outputs = new ArrayList<>();
        for (String name : names.stream().distinct().toList()) {
            outputs.add(plan(name));
        }
        outputs.sort(Comparator.comparing(output -> !(output instanceof PlannedOutput.Html)));
        return outputs;
    }

    private PlannedOutput plan(String name) throws UsageException {
        Optional<BackendSettings> written = book.settings().backends().stream()
                .filter(backend -> backend.name().equals(name))
                .findFirst();
        if (written.isEmpty() && !NEED_NO_TABLE.contains(name)) {
            throw unknown(name);
        }
        if (!FOLDER_NAME.matcher(name).matches()) {
            throw new UsageException("the output " + name + " cannot have a folder of its name (rename its table)");
        }
        BackendSettings table = written.orElse(
                new BackendSettings(name, new Location(book.names().settingsFile(), 0), Map.of()));
        if (name.equals(HTML)) {
            return new PlannedOutput.Html(table);
        } else if (name.equals("markdown")) {
            requireNoForbiddenPreprocessor(name);
            return new PlannedOutput.Markdown(table);
        }
        Optional<List<String>> installed =
                written.filter(unused -> options.runsPreprocessors()).flatMap(this::installedCommand);
        if (installed.isPresent()) {
            return new PlannedOutput.Program(table, installed.get());
        } else if (name.equals("pdf")) {
            return new PlannedOutput.Pdf(table, ChromiumLocator.find(options.environment(), workingFolder));
        }
        return table.checksLinks() ? new PlannedOutput.LinkCheck(table) : skipIfOptional(table);
    }

    /**
     * A program with a folder in its name is relative to the book. mdBook 0.4 also tries the output's folder, which is
     * where older versions looked.
     */
    private Optional<List<String>> installedCommand(BackendSettings table) {
        List<String> words = new ArrayList<>(ExternalCommand.split(table.command()));
        if (words.isEmpty()) {
            return Optional.empty();
        }
        String program = words.get(0);
        Optional<Path> found = find(program, book.root());
        if (found.isEmpty() && program.startsWith("../")) {
            // The folders need not exist yet, so the steps upwards are taken without the file system.
            Path folder = export.resolve(table.name());
            for (; program.startsWith("../") && folder.getParent() != null; folder = FileNames.parent(folder)) {
                program = program.substring("../".length());
            }
            found = find("./" + program, folder);
        }
        found.ifPresent(file -> words.set(0, file.toString()));
        return found.map(file -> words);
    }

    private Optional<Path> find(String program, Path folder) {
        return new ExternalCommand(List.of(program), folder, options.environment()).findProgram();
    }

    /** Results are saved only for the site, so no other output can do without a preprocessor's program. */
    private void requireNoForbiddenPreprocessor(String name) throws UsageException {
        for (PreprocessorSettings.Step step : book.settings().preprocessing().steps()) {
            if (!options.runsPreprocessors() && step.isProgram() && step.mayRunFor(name)) {
                throw new UsageException(
                        "the output " + name + " needs the preprocessor " + step.name() + ", but " + NO_PROGRAMS);
            }
        }
    }

    private PlannedOutput skipIfOptional(BackendSettings table) throws UsageException {
        List<String> words = ExternalCommand.split(table.command());
        String reason = !options.runsPreprocessors()
                ? NO_PROGRAMS
                : words.isEmpty() ? "its command is empty" : words.get(0) + " is not installed";
        if (table.isOptional()) {
            return new PlannedOutput.Skipped(table, reason);
        }
        throw new UsageException("cannot run the backend " + table.name() + ": " + reason
                + (options.runsPreprocessors()
                        ? " (install it, or correct its command at " + table.location() + ")"
                        : ""));
    }

    private UsageException unknown(String name) {
        List<String> known = Stream.concat(
                        book.settings().backends().stream().map(BackendSettings::name), NEED_NO_TABLE.stream())
                .distinct()
                .toList();
        String hint = Suggestions.closest(name, known)
                .map(Suggestions::hint)
                .orElse("give it a table [output." + name + "], or choose from " + String.join(", ", known));
        return new UsageException("the book has no output named " + name + " (" + hint + ")");
    }
}

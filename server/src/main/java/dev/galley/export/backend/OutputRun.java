package dev.galley.export.backend;

import static dev.galley.export.backend.OutputPlanner.HTML;

import dev.galley.book.Urls;
import dev.galley.book.settings.BackendSettings;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.diagnostic.UsageException;
import dev.galley.export.Exporter;
import dev.galley.export.OutputFolders;
import dev.galley.export.pdf.PdfPrinter;
import dev.galley.format.LoadedBook;
import dev.galley.preprocess.BackendRequest;
import dev.galley.site.RenderedSite;
import dev.galley.site.SiteOptions;
import dev.galley.site.resource.Resource;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Builds outputs beside a site that has been exported. An output that fails does not stop the later ones. */
final class OutputRun {
    /** The name that mdbook-pdf gives its file, and that other backends and deployment scripts expect. */
    private static final String PDF_FILE = "output.pdf";

    private final OutputBuilder builder;
    private final SiteOptions options;
    private final RenderedSite site;
    private final Path destination;
    private final OutputFolders folders;
    private final List<Problem> problems;
    private HtmlCopy htmlCopy = HtmlCopy.NONE;

    /** The copy of the site that this run has put in {@code html/}. */
    private enum HtmlCopy {
        NONE,
        TEMPORARY,
        KEPT
    }

    OutputRun(OutputBuilder builder, RenderedSite site, Exporter.Result export) throws UsageException {
        this.builder = builder;
        this.options = builder.siteBuilder().options();
        this.site = site;
        this.destination = export.destination();
        this.folders = new OutputFolders(destination, site);
        this.problems = new ArrayList<>(export.problems());
    }

    /** Those of the site and of the outputs so far. */
    List<Problem> problems() {
        return problems.stream().distinct().sorted(Problem.ORDER).toList();
    }

    /** Returns the names of the outputs that failed. */
    List<String> build(List<PlannedOutput> outputs) throws UsageException {
        outputs.forEach(output -> problems.remove(output.table().reminder()));
        List<String> failed = new ArrayList<>();
        try {
            try {
                for (PlannedOutput output : outputs) {
                    if (!build(output)) {
                        failed.add(output.table().name());
                    }
                }
            } finally {
                if (htmlCopy == HtmlCopy.TEMPORARY) {
                    folders.replaceUntilNextBuild(HTML, Map.of());
                }
            }
        } catch (IOException e) {
            throw new UsageException("cannot write the outputs to " + destination, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UsageException("the build was interrupted");
        }
        return failed;
    }

    /** Returns whether the output succeeded. */
    private boolean build(PlannedOutput output) throws IOException, UsageException, InterruptedException {
        BackendSettings table = output.table();
        if (output instanceof PlannedOutput.Program program) {
            return runProgram(program);
        } else if (output instanceof PlannedOutput.Pdf pdf) {
            return printPdf(pdf);
        } else if (output instanceof PlannedOutput.Markdown) {
            return writeMarkdown(table);
        } else if (output instanceof PlannedOutput.LinkCheck) {
            return LinkCheckStandIn.passes(table, problems);
        } else if (output instanceof PlannedOutput.Skipped skipped) {
            problems.add(table.location()
                    .note("the optional backend " + table.name() + " was not run: " + skipped.reason()));
            return true;
        }
        problems.addAll(folders.replace(HTML, siteFiles()));
        htmlCopy = HtmlCopy.KEPT;
        announce(folderOf(HTML));
        return true;
    }

    /** Reports the problems, and returns whether an output may be written despite them. */
    private boolean accept(List<Problem> found) {
        Exporter exporter = builder.exporter();
        List<Problem> graded = found.stream()
                .map(problem -> exporter.strict() ? problem.strictly() : problem)
                .toList();
        problems.addAll(graded);
        return exporter.keepGoing() || graded.stream().noneMatch(Problem::isError);
    }

    private boolean printPdf(PlannedOutput.Pdf output) throws IOException, UsageException, InterruptedException {
        BackendSettings table = output.table();
        List<Problem> found = new ArrayList<>();
        if (table.options().containsKey("command")) {
            found.add(table.location()
                    .note("Galley printed the PDF itself, and did not run " + table.command())
                    .withHint(options.runsPreprocessors() ? "that program is not installed" : ""));
        }
        Optional<byte[]> pdf = new PdfPrinter(output.chromium(), options.environment(), options.safe())
                .print(site, table, found::add, builder.log().progress().apply("Printing"));
        if (!accept(found) || pdf.isEmpty()) {
            return false;
        }
        problems.addAll(folders.replace(table.name(), Map.of(PDF_FILE, () -> new Resource.Output(pdf::get))));
        announce(folderOf(table.name()).resolve(PDF_FILE));
        return true;
    }

    private boolean writeMarkdown(BackendSettings table) throws IOException, UsageException {
        BackendRequest input = preprocess(table).orElse(null);
        if (input == null) {
            return false;
        }
        String name = table.name();
        Map<String, Supplier<Resource>> files = new HashMap<>();
        input.chapters().forEach((path, text) -> files.put(path, () -> new Resource.Generated(text)));
        problems.addAll(folders.replace(name, files));
        announce(folderOf(name));
        return true;
    }

    /** Takes the book through the preprocessors that support the backend. Empty if that gives an error. */
    private Optional<BackendRequest> preprocess(BackendSettings table) {
        LoadedBook loaded = LoadedBook.load(builder.siteBuilder().tree().roots(), options.environment());
        try {
            return Optional.of(
                            BackendRequest.prepare(loaded, table.name(), folderOf(table.name()), options.environment()))
                    .filter(request -> accept(request.problems()));
        } catch (UnreadableFileException e) {
            problems.add(e.at(table.location(), "cannot run the backend " + table.name()));
            return Optional.empty();
        }
    }

    private Map<String, Supplier<Resource>> siteFiles() {
        Map<String, Supplier<Resource>> files = new HashMap<>();
        site.files().forEach((path, file) -> files.put(path, file.content()));
        return files;
    }

    private boolean runProgram(PlannedOutput.Program program) throws IOException, UsageException, InterruptedException {
        BackendSettings table = program.table();
        BackendRequest input = preprocess(table).orElse(null);
        if (input == null) {
            return false;
        }
        Path folder = folderOf(table.name());
        Set<String> before = folders.prepareForBackend(table.name());
        if (htmlCopy == HtmlCopy.NONE) {
            provideHtml(table);
        }
        String failure;
        try {
            int status =
                    new BackendProcess(program.words(), folder, options.environment()).run(input.json(), builder.log());
            failure = status == 0 ? "" : "it exited with status " + status;
        } catch (IOException e) {
            failure = "it could not be started: " + UnreadableFileException.reason(e);
        } finally {
            folders.recordBackend(table.name(), before);
        }
        if (!failure.isEmpty()) {
            problems.add(table.location().error("the backend " + table.name() + " failed: " + failure));
        } else if (Files.isDirectory(folder)) {
            announce(folder);
        }
        return failure.isEmpty();
    }

    /** Puts a current copy of the site at {@code ../html}, where backends such as mdbook-pdf read and even change it. */
    private void provideHtml(BackendSettings table) throws IOException, UsageException {
        Problem note = table.location()
                .note("if the backend " + table.name() + " reads ../html, it finds other files there than this site");
        if (folders.isListed(HTML + "/" + Urls.HOME)) {
            problems.addAll(folders.replace(HTML, siteFiles()));
            htmlCopy = HtmlCopy.KEPT;
        } else if (folders.isTakenBySite(HTML)) {
            problems.add(note.withHint("the book has a folder named html; rename it"));
        } else if (folders.wouldReplace(HTML, site.paths())) {
            problems.add(note.withHint("Galley did not write that folder; move it away"));
        } else {
            htmlCopy = HtmlCopy.TEMPORARY;
            problems.addAll(folders.replaceUntilNextBuild(HTML, siteFiles()));
        }
    }

    private void announce(Path written) {
        builder.log().activity().info("Wrote " + FileNames.shorten(builder.workingFolder(), written) + ".");
    }

    private Path folderOf(String name) {
        return destination.resolve(name);
    }
}

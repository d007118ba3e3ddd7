package dev.galley.export.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.book.Book;
import dev.galley.book.settings.BackendSettings;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.site.RenderedSite;
import dev.galley.site.content.Bundles;
import dev.galley.support.Json;
import dev.galley.support.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * Prints a book. Chromium loads the print page, draws its formulas and diagrams, and prints it. Galley then adds to the
 * file what Chromium cannot: the bookmarks, and the page numbers in the table of contents.
 *
 * @param chromium the result of {@link ChromiumLocator#find}
 * @param safe whether the book's scripts and the network are kept out
 */
public record PdfPrinter(Path chromium, Map<String, String> environment, boolean safe) {
    private static final int STEPS = 2;
    private static final int CHUNK_BYTES = 1 << 20;

    /** Returns the PDF, or empty if {@code table} has an error. */
    public Optional<byte[]> print(
            RenderedSite site, BackendSettings table, Consumer<Problem> problems, Progress progress)
            throws UsageException, InterruptedException {
        PdfOptions options = PdfOptions.read(table);
        options.problems().forEach(problems);
        if (options.problems().stream().anyMatch(Problem::isError)) {
            return Optional.empty();
        }
        SiteResponder responder = new SiteResponder(site, safe);
        try (ChromiumProcess process = ChromiumProcess.start(chromium, environment, safe);
                DevToolsClient tab = new DevToolsClient(responder, options.timeout())) {
            progress.advance(1, STEPS);
            tab.openTab(process.endpoint());
            PreparedPage page = load(tab, responder, options);
            page.problems().forEach(problems);
            progress.advance(2, STEPS);
            PdfFile pdf = printPages(tab, options.printParameters());
            complete(pdf, page, options);
            return Optional.of(pdf.toBytes());
        } catch (IOException e) {
            throw new UsageException("cannot print a PDF with " + chromium, e, "CHROME_BIN chooses the browser");
        } catch (TimeoutException e) {
            throw new UsageException("cannot print a PDF: Chromium was stopped after "
                    + options.timeout().toSeconds() + " s (galley-timeout in [output.pdf] sets the limit, in seconds)");
        }
    }

    private static PreparedPage load(DevToolsClient tab, SiteResponder responder, PdfOptions options)
            throws IOException, InterruptedException, TimeoutException {
        // With the paper's styles and size from the start, the page is light and loads every font that it will print.
        tab.call("Emulation.setEmulatedMedia", Map.of("media", "print"));
        tab.call(
                "Emulation.setDeviceMetricsOverride",
                Map.of(
                        "width",
                        options.textWidth(),
                        "height",
                        options.textHeight(),
                        "deviceScaleFactor",
                        1,
                        "mobile",
                        false));
        String source = script() + scriptCall("start", PrintRequest.of(responder.site(), options));
        tab.call("Page.addScriptToEvaluateOnNewDocument", Map.of("source", source));
        if (tab.call("Page.navigate", Map.of("url", responder.pageUrl())).get("errorText") instanceof String error) {
            throw new IOException("the browser did not load the book: " + error);
        }
        return new PreparedPage(tab.evaluate(scriptCall("prepared", Map.of())), responder.site());
    }

    private static String script() throws IOException {
        try (InputStream script =
                Bundles.resource(Bundles.scripts(PrintRequest.BUNDLE).get(0)).open()) {
            return new String(script.readAllBytes(), UTF_8);
        }
    }

    private static String scriptCall(String function, Object argument) {
        return "galleyPdf." + function + "(" + Json.write(argument) + ")";
    }

    private static void complete(PdfFile pdf, PreparedPage page, PdfOptions options) throws IOException {
        Book book = page.site().book();
        List<PdfBookmarks.Bookmark> bookmarks = page.bookmarks();
        Map<String, PdfFile.Destination> destinations = pdf.destinations();
        PdfBookmarks.add(bookmarks, destinations, pdf);
        PdfFile.Destination firstChapter =
                bookmarks.isEmpty() ? null : destinations.get(bookmarks.get(0).anchor());
        if (firstChapter != null && options.printsEveryPage()) {
            new ContentsNumbers(
                            options.scale(), book.settings().about().direction().equals("rtl"))
                    .write(pdf, destinations, firstChapter.page());
        }
        pdf.setInfo(info(book, page));
    }

    private static PdfFile printPages(DevToolsClient tab, Map<String, Object> parameters)
            throws IOException, InterruptedException, TimeoutException {
        parameters.put("transferMode", "ReturnAsStream");
        String stream = String.valueOf(tab.call("Page.printToPDF", parameters).get("stream"));
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Map<?, ?> chunk;
        do {
            chunk = tab.call("IO.read", Map.of("handle", stream, "size", CHUNK_BYTES));
            pdf.writeBytes(Base64.getDecoder().decode(String.valueOf(chunk.get("data"))));
        } while (!Boolean.TRUE.equals(chunk.get("eof")));
        tab.call("IO.close", Map.of("handle", stream));
        return new PdfFile(pdf.toByteArray());
    }

    /** A book without a title is named after its first bookmark. */
    private static String info(Book book, PreparedPage page) {
        String title = book.title().isEmpty() && !page.bookmarks().isEmpty()
                ? page.bookmarks().get(0).title()
                : book.title();
        return "/Title " + PdfFile.text(title)
                + " /Author "
                + PdfFile.text(String.join(", ", book.settings().about().authors()))
                + " /Subject " + PdfFile.text(book.settings().about().description())
                + " /Creator (Galley)";
    }
}

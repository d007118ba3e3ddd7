package dev.galley.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.check.Finding;
import dev.galley.check.SiteChecker;
import dev.galley.cli.option.BookOptions;
import dev.galley.cli.terminal.ExitCode;
import dev.galley.cli.terminal.Terminal;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.site.RenderedSite;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.site.generate.BookJson;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code galley dump}. */
@Command(
        name = "dump",
        description = "Prints book.json: the settings, the contents, and each page's URL, source and headings.",
        footer = "%nExample:%n  galley dump my-book --no-run | jq '.pages[].url'")
public final class DumpCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private BookOptions book = new BookOptions();

    public DumpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException, IOException {
        try (SiteBuilder siteBuilder = book.open(terminal)) {
            return dump(siteBuilder.load());
        }
    }

    private int dump(Site site) throws UsageException, IOException {
        RenderedSite rendered = site.renderAll(true, terminal.progress("Rendering"));
        List<Problem> errors = new SiteChecker()
                .check(rendered, rendered.paths()).stream()
                        .map(Finding::problem)
                        .filter(Problem::isError)
                        .toList();
        errors.forEach(terminal::problem);
        try (InputStream json =
                rendered.find(BookJson.PATH).orElseThrow().render().open()) {
            terminal.printRaw(new String(json.readAllBytes(), UTF_8));
        }
        return errors.isEmpty() ? ExitCode.OK : ExitCode.BOOK_HAS_ERRORS;
    }
}

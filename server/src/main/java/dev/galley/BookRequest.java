package dev.galley;

import dev.galley.check.examples.BookTester;
import dev.galley.check.examples.TestOptions;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UsageException;
import dev.galley.export.Exporter;
import dev.galley.export.backend.OutputBuilder;
import dev.galley.export.verify.BookCheck;
import dev.galley.format.BookArgument;
import dev.galley.run.CodeRunner;
import dev.galley.serve.RunningServer;
import dev.galley.serve.ServeOptions;
import dev.galley.serve.http.AccessOptions;
import dev.galley.serve.http.BasePath;
import dev.galley.serve.http.Credentials;
import dev.galley.serve.http.HostName;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.BookFolder;
import dev.galley.watch.detect.WatchMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options that a {@link Galley} has collected, and the work that its methods do with them. */
final class BookRequest {
    private final Path book;
    final List<Path> allowRead = new ArrayList<>();
    final List<String> only = new ArrayList<>();
    final List<String> outputs = new ArrayList<>();
    final Set<HostName> allowedHosts = new HashSet<>();
    Path workingDirectory = Path.of("").toAbsolutePath();
    Map<String, String> environment = System.getenv();
    ListenerLog log = new ListenerLog(new GalleyListener() {});
    List<Path> classpath = List.of();
    boolean noRun;

    @Nullable
    Boolean safe;

    boolean rerun;

    @Nullable
    Path destination;

    boolean strict;
    boolean keepGoing;
    String hostname = "127.0.0.1";

    @Nullable
    Integer port;

    BasePath basePath = BasePath.ROOT;

    @Nullable
    Credentials credentials;

    ChangeDetection watcher = ChangeDetection.AUTO;

    @Nullable
    String gitUrl;

    Duration fetchEvery = Duration.ofSeconds(10);

    BookRequest(Path book) {
        this.book = book;
    }

    BuildResult build() throws GalleyException {
        SiteOptions options = siteOptions(CodeRunner.Mode.WAIT).runningOnly(only);
        try (SiteBuilder siteBuilder = SiteBuilder.open(argument().locate("build", log::problem), options, log)) {
            Exporter exporter = new Exporter(exportFolder(), only, strict, keepGoing);
            OutputBuilder builder = new OutputBuilder(siteBuilder, exporter, workingDirectory, log.forOutputs());
            return new BuildResult(builder.build(outputs));
        } catch (UsageException e) {
            throw new GalleyException(e);
        }
    }

    CheckResult check() throws GalleyException {
        SiteOptions options = siteOptions(CodeRunner.Mode.SAVED);
        List<Problem> notes = new ArrayList<>();
        try (SiteBuilder builder = SiteBuilder.open(argument().locate("check", notes::add), options, log)) {
            BookCheck check = BookCheck.run(builder.load(), only, exportFolder(), strict, log.progress("Checking"));
            return new CheckResult(notes, check);
        } catch (UsageException e) {
            throw new GalleyException(e);
        }
    }

    TestResult test() throws GalleyException {
        TestOptions options = new TestOptions(List.copyOf(only), null, List.of(), environment, absoluteClasspath());
        try {
            if (noRun || Boolean.TRUE.equals(safe)) {
                throw new UsageException("test runs the book's code, which the option " + (noRun ? "noRun" : "safe")
                        + " forbids (check runs none)");
            }
            BookFolder folder = argument().locate("test", log::problem);
            return new TestResult(
                    BookTester.test(folder, options, log, log.progress("Testing"), page -> log.info(page.summary())));
        } catch (UsageException e) {
            throw new GalleyException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GalleyException(new UsageException("the test was interrupted"));
        }
    }

    PreviewServer serve() throws GalleyException {
        AccessOptions access = new AccessOptions(basePath, Set.copyOf(allowedHosts), credentials);
        ServeOptions options =
                new ServeOptions(hostname, port, access, WatchMode.valueOf(watcher.name()), gitUrl, fetchEvery);
        try {
            return new PreviewServer(RunningServer.start(argument(), siteOptions(CodeRunner.Mode.LIVE), options, log));
        } catch (UsageException e) {
            throw new GalleyException(e);
        }
    }

    private BookArgument argument() {
        return new BookArgument(workingDirectory, book, List.copyOf(allowRead));
    }

    private SiteOptions siteOptions(CodeRunner.Mode mode) {
        // Others can push to a repository, so its code is not trusted unless the caller says so.
        boolean safeByDefault = gitUrl != null && mode == CodeRunner.Mode.LIVE;
        return SiteOptions.of(mode, noRun, safe == null ? safeByDefault : safe, rerun, environment)
                .withClasspath(absoluteClasspath());
    }

    private List<Path> absoluteClasspath() {
        return classpath.stream().map(argument()::resolve).toList();
    }

    private @Nullable Path exportFolder() {
        return destination == null ? null : argument().resolve(destination);
    }
}

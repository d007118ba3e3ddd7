package dev.galley;

import static java.util.Objects.requireNonNull;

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
import dev.galley.serve.http.ListeningPort;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.watch.detect.WatchMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds, checks and serves a book from Java. Set the options, and then call {@link #build}, {@link #check} or
 * {@link #serve}:
 *
 * <pre>{@code
 * BuildResult result = Galley.book(Path.of("docs")).strict(true).build();
 * result.diagnostics().forEach(System.err::println);
 * }</pre>
 *
 * <p>Each option does what the command's flag of the same name does, and is ignored by the methods that have no use for
 * it. What is wrong with the book is part of the result. What is wrong with the request or the machine is a
 * {@link GalleyException}. Galley prints nothing and never ends the JVM; a {@link GalleyListener} gets its messages.
 *
 * <p>An instance is not thread-safe. It can be used again, and each call reads the book afresh. No argument may be null.
 */
public final class Galley {
    private final Path book;
    private final List<Path> allowRead = new ArrayList<>();
    private final List<String> only = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();
    private final Set<HostName> allowedHosts = new HashSet<>();
    private Path workingDirectory = Path.of("").toAbsolutePath();
    private Map<String, String> environment = System.getenv();
    private ListenerLog log = new ListenerLog(new GalleyListener() {});
    private boolean noRun;
    private @Nullable Boolean safe;
    private boolean rerun;
    private @Nullable Path destination;
    private boolean strict;
    private boolean keepGoing;
    private String hostname = "127.0.0.1";
    private @Nullable Integer port;
    private BasePath basePath = BasePath.ROOT;
    private @Nullable Credentials credentials;
    private ChangeDetection watcher = ChangeDetection.AUTO;
    private @Nullable String gitUrl;
    private Duration fetchEvery = Duration.ofSeconds(10);

    private Galley(Path book) {
        this.book = book;
    }

    /** Starts with the default options for a book, given its folder or its settings file. */
    public static Galley book(Path book) {
        return new Galley(requireNonNull(book));
    }

    /** Sets the folder that relative paths start from. The default is the JVM's working directory. */
    public Galley workingDirectory(Path directory) {
        workingDirectory = directory.toAbsolutePath();
        return this;
    }

    /** Sets the variables for {@code MDBOOK_} settings and for the book's programs. The default is the JVM's own. */
    public Galley environment(Map<String, String> variables) {
        environment = Map.copyOf(variables);
        return this;
    }

    /** Sets the listener for progress, and for what happens while a book is served. */
    public Galley listener(GalleyListener listener) {
        log = new ListenerLog(requireNonNull(listener));
        return this;
    }

    /** Adds a folder that includes and links may reach, besides the book's folder and its git work tree. */
    public Galley allowRead(Path directory) {
        allowRead.add(requireNonNull(directory));
        return this;
    }

    /** Starts none of the book's programs. Code blocks show their saved outputs. */
    public Galley noRun(boolean noRun) {
        this.noRun = noRun;
        return this;
    }

    /** Starts none of the book's programs, and ignores its templates too. With {@link #git}, the default is true. */
    public Galley safe(boolean safe) {
        this.safe = safe;
        return this;
    }

    /** Runs every code block, even if its saved output is current. */
    public Galley rerun(boolean rerun) {
        this.rerun = rerun;
        return this;
    }

    /** Sets the export's folder, as {@code --dest-dir} does. The default is in the book's settings. */
    public Galley destination(Path directory) {
        destination = requireNonNull(directory);
        return this;
    }

    /**
     * Adds a file, folder or glob, relative to the book. With any, only those files are built or checked.
     *
     * @throws IllegalArgumentException if the pattern is blank
     */
    public Galley only(String pattern) {
        if (pattern.isBlank()) {
            throw new IllegalArgumentException("the pattern is empty");
        }
        only.add(pattern);
        return this;
    }

    /** Adds an output to build after the site: {@code pdf}, or another of mdBook's backends by its table's name. */
    public Galley output(String name) {
        outputs.add(requireNonNull(name));
        return this;
    }

    /** Treats warnings as errors. */
    public Galley strict(boolean strict) {
        this.strict = strict;
        return this;
    }

    /** Exports a book despite its errors, which are marked in the pages. */
    public Galley keepGoing(boolean keepGoing) {
        this.keepGoing = keepGoing;
        return this;
    }

    /** Sets the address to listen on. The default is 127.0.0.1. */
    public Galley hostname(String hostname) {
        this.hostname = requireNonNull(hostname);
        return this;
    }

    /**
     * Sets the port, where 0 takes any free one. The default is 3000, or the next that is free.
     *
     * @throws IllegalArgumentException if it is not from 0 to 65535
     */
    public Galley port(int port) {
        this.port = ListeningPort.checked(port);
        return this;
    }

    /**
     * Serves the book below a path, such as {@code /docs/}.
     *
     * @throws IllegalArgumentException if it is not a plain path
     */
    public Galley basePath(String path) {
        basePath = BasePath.parse(path);
        return this;
    }

    /**
     * Adds a host name that the server answers to, besides localhost and IP addresses.
     *
     * @throws IllegalArgumentException if it is not a host name
     */
    public Galley allowHost(String name) {
        allowedHosts.add(HostName.parse(name));
        return this;
    }

    /**
     * Asks readers for a password, as {@code GALLEY_AUTH} does for the command.
     *
     * @throws IllegalArgumentException if a part is empty or has a control character, or if the user has a colon
     */
    public Galley auth(String user, String password) {
        credentials = Credentials.of(user, password);
        return this;
    }

    /** Sets how changes are noticed. The default is {@link ChangeDetection#AUTO}. */
    public Galley watcher(ChangeDetection mode) {
        watcher = requireNonNull(mode);
        return this;
    }

    /** Serves every branch of a repository. The book is then named by a relative path inside that repository. */
    public Galley git(String url) {
        gitUrl = requireNonNull(url);
        return this;
    }

    /**
     * Sets how often the repository is fetched. The default is ten seconds.
     *
     * @throws IllegalArgumentException if the interval is shorter than a millisecond
     */
    public Galley fetchEvery(Duration interval) {
        fetchEvery = ServeOptions.checkedInterval(interval);
        return this;
    }

    /** Exports the book as a static site. Errors leave the last export untouched, unless {@link #keepGoing}. */
    public BuildResult build() throws GalleyException {
        SiteOptions options = siteOptions(CodeRunner.Mode.WAIT).runningOnly(only);
        try (SiteBuilder siteBuilder = SiteBuilder.open(argument().locate("build", log::problem), options, log)) {
            Exporter exporter = new Exporter(exportFolder(), only, strict, keepGoing);
            OutputBuilder builder = new OutputBuilder(siteBuilder, exporter, workingDirectory, log.forOutputs());
            return new BuildResult(builder.build(outputs));
        } catch (UsageException e) {
            throw new GalleyException(e);
        }
    }

    /** Finds what is wrong with the book and its export. It runs none of the book's programs, and writes nothing. */
    public CheckResult check() throws GalleyException {
        SiteOptions options = siteOptions(CodeRunner.Mode.SAVED);
        List<Problem> notes = new ArrayList<>();
        try (SiteBuilder builder = SiteBuilder.open(argument().locate("check", notes::add), options, log)) {
            BookCheck check = BookCheck.run(builder.load(), only, exportFolder(), strict, log.progress("Checking"));
            return new CheckResult(notes, check);
        } catch (UsageException e) {
            throw new GalleyException(e);
        }
    }

    /** Starts a live preview, and returns once it answers requests. It runs on other threads until it is closed. */
    public PreviewServer serve() throws GalleyException {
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
        return SiteOptions.of(mode, noRun, safe == null ? safeByDefault : safe, rerun, environment);
    }

    private @Nullable Path exportFolder() {
        return destination == null ? null : argument().resolve(destination);
    }
}

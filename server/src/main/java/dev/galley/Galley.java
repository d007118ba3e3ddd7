package dev.galley;

import static java.util.Objects.requireNonNull;

import dev.galley.serve.ServeOptions;
import dev.galley.serve.http.BasePath;
import dev.galley.serve.http.Credentials;
import dev.galley.serve.http.HostName;
import dev.galley.serve.http.ListeningPort;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Builds, checks, tests and serves a book from Java. Set the options, and then call {@link #build}, {@link #check},
 * {@link #test} or {@link #serve}:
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
    private final BookRequest request;

    private Galley(Path book) {
        request = new BookRequest(book);
    }

    /** Starts with the default options for a book, given its folder or its settings file. */
    public static Galley book(Path book) {
        return new Galley(requireNonNull(book));
    }

    /** Sets the folder that relative paths start from. The default is the JVM's working directory. */
    public Galley workingDirectory(Path directory) {
        request.workingDirectory = directory.toAbsolutePath();
        return this;
    }

    /** Sets the variables for {@code MDBOOK_} settings and for the book's programs. The default is the JVM's own. */
    public Galley environment(Map<String, String> variables) {
        request.environment = Map.copyOf(variables);
        return this;
    }

    /** Sets the listener for progress, and for what happens while a book is served. */
    public Galley listener(GalleyListener listener) {
        request.log = new ListenerLog(requireNonNull(listener));
        return this;
    }

    /** Adds a folder that includes and links may reach, besides the book's folder and its git work tree. */
    public Galley allowRead(Path directory) {
        request.allowRead.add(requireNonNull(directory));
        return this;
    }

    /**
     * Sets the jars and class folders that Java blocks use, such as a module's test classpath. The entries take the
     * place of the setting {@code project}, and the book's other settings still apply. An entry may lie anywhere, and
     * one that does not exist is left out.
     */
    public Galley classpath(List<Path> entries) {
        request.classpath = List.copyOf(entries);
        return this;
    }

    /** Starts none of the book's programs. Code blocks show their saved outputs. */
    public Galley noRun(boolean noRun) {
        request.noRun = noRun;
        return this;
    }

    /** Starts none of the book's programs, and ignores its templates too. With {@link #git}, the default is true. */
    public Galley safe(boolean safe) {
        request.safe = safe;
        return this;
    }

    /** Runs every code block, even if its saved output is current. */
    public Galley rerun(boolean rerun) {
        request.rerun = rerun;
        return this;
    }

    /** Sets the export's folder, as {@code --dest-dir} does. The default is in the book's settings. */
    public Galley destination(Path directory) {
        request.destination = requireNonNull(directory);
        return this;
    }

    /**
     * Adds a file, folder or glob, relative to the book. With any, only those files are built, checked or tested.
     *
     * @throws IllegalArgumentException if the pattern is blank
     */
    public Galley only(String pattern) {
        if (pattern.isBlank()) {
            throw new IllegalArgumentException("the pattern is empty");
        }
        request.only.add(pattern);
        return this;
    }

    /** Adds an output to build after the site: {@code pdf}, or another of mdBook's backends by its table's name. */
    public Galley output(String name) {
        request.outputs.add(requireNonNull(name));
        return this;
    }

    /** Treats warnings as errors. */
    public Galley strict(boolean strict) {
        request.strict = strict;
        return this;
    }

    /** Exports a book despite its errors, which are marked in the pages. */
    public Galley keepGoing(boolean keepGoing) {
        request.keepGoing = keepGoing;
        return this;
    }

    /** Sets the address to listen on. The default is 127.0.0.1. */
    public Galley hostname(String hostname) {
        request.hostname = requireNonNull(hostname);
        return this;
    }

    /**
     * Sets the port, where 0 takes any free one. The default is 3000, or the next that is free.
     *
     * @throws IllegalArgumentException if it is not from 0 to 65535
     */
    public Galley port(int port) {
        request.port = ListeningPort.checked(port);
        return this;
    }

    /**
     * Serves the book below a path, such as {@code /docs/}.
     *
     * @throws IllegalArgumentException if it is not a plain path
     */
    public Galley basePath(String path) {
        request.basePath = BasePath.parse(path);
        return this;
    }

    /**
     * Adds a host name that the server answers to, besides localhost and IP addresses.
     *
     * @throws IllegalArgumentException if it is not a host name
     */
    public Galley allowHost(String name) {
        request.allowedHosts.add(HostName.parse(name));
        return this;
    }

    /**
     * Asks readers for a password, as {@code GALLEY_AUTH} does for the command.
     *
     * @throws IllegalArgumentException if a part is empty or has a control character, or if the user has a colon
     */
    public Galley auth(String user, String password) {
        request.credentials = Credentials.of(user, password);
        return this;
    }

    /** Sets how changes are noticed. The default is {@link ChangeDetection#AUTO}. */
    public Galley watcher(ChangeDetection mode) {
        request.watcher = requireNonNull(mode);
        return this;
    }

    /** Serves every branch of a repository. The book is then named by a relative path inside that repository. */
    public Galley git(String url) {
        request.gitUrl = requireNonNull(url);
        return this;
    }

    /**
     * Sets how often the repository is fetched. The default is ten seconds.
     *
     * @throws IllegalArgumentException if the interval is shorter than a millisecond
     */
    public Galley fetchEvery(Duration interval) {
        request.fetchEvery = ServeOptions.checkedInterval(interval);
        return this;
    }

    /** Exports the book as a static site. Errors leave the last export untouched, unless {@link #keepGoing}. */
    public BuildResult build() throws GalleyException {
        return request.build();
    }

    /** Finds what is wrong with the book and its export. It runs none of the book's programs, and writes nothing. */
    public CheckResult check() throws GalleyException {
        return request.check();
    }

    /**
     * Runs every run block afresh, and tests the Rust examples with rustdoc. It writes nothing into the book.
     *
     * @throws GalleyException also if {@link #noRun} or {@link #safe} is set, or if the thread is interrupted
     */
    public TestResult test() throws GalleyException {
        return request.test();
    }

    /** Starts a live preview, and returns once it answers requests. It runs on other threads until it is closed. */
    public PreviewServer serve() throws GalleyException {
        return request.serve();
    }
}

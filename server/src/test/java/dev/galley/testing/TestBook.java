package dev.galley.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.cli.InProcessCli;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A real book in a temporary folder: write its files, run commands in it or serve it, and look at the result. */
public final class TestBook {
    private final Path root;
    private final Map<String, String> environment = new HashMap<>();

    private TestBook(Path root) {
        this.root = root;
    }

    /** An empty book, one level down in {@code temp} so that there is room for files outside it. */
    public static TestBook in(Path temp) {
        return new TestBook(
                io(() -> Files.createDirectories(temp.resolve("my book")).toRealPath()));
    }

    public Path root() {
        return root;
    }

    public Path path(String name) {
        return root.resolve(name).normalize();
    }

    public TestBook file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    public TestBook file(String name, byte[] bytes) {
        io(() -> {
            Files.createDirectories(path(name).getParent());
            return Files.write(path(name), bytes);
        });
        return this;
    }

    public TestBook settings(String toml) {
        return file("book.toml", toml);
    }

    public TestBook summary(String markdown) {
        return file("src/SUMMARY.md", markdown);
    }

    /** Writes {@code src/NAME} and lists it last in the contents, with its name as its title. */
    public TestBook chapter(String name, String markdown) {
        String listed = Files.exists(path("src/SUMMARY.md")) ? read("src/SUMMARY.md") : "";
        return file("src/" + name, markdown).summary(listed + "- [" + name.replace(".md", "") + "](" + name + ")\n");
    }

    public TestBook link(String name, String target) {
        io(() -> {
            Files.createDirectories(path(name).getParent());
            return Files.createSymbolicLink(path(name), Path.of(target));
        });
        return this;
    }

    public TestBook move(String from, String to) {
        io(() -> {
            Files.createDirectories(path(to).getParent());
            return Files.move(path(from), path(to), StandardCopyOption.ATOMIC_MOVE);
        });
        return this;
    }

    /** A file, or a folder and everything in it. */
    public TestBook delete(String name) {
        io(() -> {
            try (Stream<Path> files = Files.walk(path(name))) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
            return name;
        });
        return this;
    }

    /** Sets a variable for the commands that follow. They see none of the real environment but PATH. */
    public TestBook environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public String read(String name) {
        return io(() -> Files.readString(path(name)));
    }

    /** Every file below a folder of the book, by its path from there. */
    public SortedMap<String, byte[]> files(String folder) {
        return io(() -> {
            SortedMap<String, byte[]> found = new TreeMap<>();
            try (Stream<Path> files = Files.walk(path(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    found.put(path(folder).relativize(file).toString(), Files.readAllBytes(file));
                }
            }
            return found;
        });
    }

    /** Runs {@code galley ARGS} in the book's folder. */
    public CommandResult run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = InProcessCli.run(root, variables(), out, err, List.of(args));
        return new CommandResult(status, out.toString(), err.toString());
    }

    public CommandResult build(String... options) {
        return run(Stream.concat(Stream.of("build"), Stream.of(options)).toArray(String[]::new));
    }

    /** A page of the last export to {@code book/}. */
    public Document page(String path) {
        Document page = Jsoup.parse(read("book/" + path));
        page.outputSettings().prettyPrint(false);
        return page;
    }

    /** Exports the book with this as its chapter {@code a.md}, which must give no problem, and returns its main element. */
    public Element render(String markdown) {
        (Files.exists(path("src/a.md")) ? file("src/a.md", markdown) : chapter("a.md", markdown))
                .build()
                .clean();
        return page("a.html").selectFirst("main");
    }

    /** Starts {@code galley serve}, on any free port unless the options give one, and waits until it is idle. */
    public RunningPreview serve(String... options) {
        List<String> args = new ArrayList<>(List.of("serve"));
        args.addAll(List.of(options));
        if (!args.contains("--port")) {
            args.addAll(List.of("--port", "0"));
        }
        return start(args.toArray(String[]::new)).settle();
    }

    /** Starts {@code galley ARGS} and waits only until it has printed its URL. */
    public RunningPreview start(String... args) {
        return new RunningPreview(root, variables(), List.of(args));
    }

    private Map<String, String> variables() {
        Map<String, String> all = new HashMap<>(Map.of("PATH", System.getenv("PATH")));
        all.putAll(environment);
        return all;
    }

    static <T> T io(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}

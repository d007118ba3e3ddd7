package dev.galley.run.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import dev.galley.support.TempFolders;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac on files of one library, with one classpath and one list of options. It keeps the jars open. */
final class Javac implements AutoCloseable {
    private static final Set<String> PATH_OPTIONS =
            Set.of("-processorpath", "--processor-path", "--processor-module-path", "--module-path", "-p");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final LibraryRequest request;
    private final Path root;

    /**
     * A compilation that succeeded.
     *
     * @param files everything that was written, by its relative name. The next compilation deletes these files.
     */
    record Output(Map<Path, CompiledSource> sources, Map<String, Path> files) {
        /** Whether an annotation processor has written a file, whose content may depend on any source. */
        boolean hasGeneratedFiles() {
            return files.size()
                    > sources.values().stream()
                            .mapToInt(source -> source.classFiles().size())
                            .sum();
        }
    }

    /** @param root the folder of the compiled library */
    Javac(LibraryRequest request, Path root) {
        this.request = request;
        this.root = root;
    }

    /**
     * @param stamps the files to compile
     * @param staleClasses the library's class files that these files must not see
     */
    Output compile(Map<Path, String> stamps, Set<String> staleClasses) throws IOException, LibraryException {
        if (stamps.isEmpty()) {
            return new Output(Map.of(), Map.of());
        }
        Map<Path, CompiledSource> sources = new TreeMap<>();
        stamps.forEach((file, stamp) -> sources.put(file, new CompiledSource(stamp)));
        Map<URI, CompiledSource> sourcesByUri = new HashMap<>();
        List<JavaFileObject> inputs = new ArrayList<>();
        sources.forEach((file, source) -> {
            JavaFileObject input = files.getJavaFileObjects(file).iterator().next();
            if (sourcesByUri.putIfAbsent(input.toUri(), source) == null) {
                inputs.add(input);
            }
        });
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        StringWriter log = new StringWriter();
        JavacTask task = newTask(inputs, staleClasses, diagnostics, log);
        checkEncoding(sources.keySet());
        Path output = emptyFolder(StandardLocation.CLASS_OUTPUT, "output");
        emptyFolder(StandardLocation.SOURCE_OUTPUT, "generated");
        boolean succeeded;
        try {
            task.addTaskListener(new SourceRecorder(sourcesByUri, task::getElements));
            succeeded = task.call();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw LibraryException.crashed(e);
        }
        if (!succeeded) {
            throw LibraryException.of(diagnostics.getDiagnostics(), log.toString(), request);
        }
        return new Output(sources, FolderListing.of(output));
    }

    private JavacTask newTask(
            List<JavaFileObject> inputs,
            Set<String> staleClasses,
            DiagnosticCollector<JavaFileObject> diagnostics,
            StringWriter log)
            throws IOException, LibraryException {
        // A library that is itself a processor must not be run on its own sources. An option may replace this path.
        List<Path> processorPath = new ArrayList<>(request.layout().entries());
        processorPath.removeAll(request.layout().outputs());
        files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, processorPath);
        try {
            JavacTask task = (JavacTask)
                    compiler.getTask(log, new LibraryFiles(staleClasses), diagnostics, options(), null, inputs);
            files.setLocationFromPaths(
                    StandardLocation.CLASS_PATH, request.layout().classpath(root));
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            return task;
        } catch (IllegalArgumentException e) {
            throw LibraryException.refusedOption(String.valueOf(e.getMessage()));
        }
    }

    /** When javac is called through its API, it only logs a byte that it cannot decode, and compiles a wrong text. */
    private void checkEncoding(Set<Path> sources) throws IOException, LibraryException {
        int option = request.options().lastIndexOf("-encoding");
        Charset charset;
        try {
            charset = option < 0 ? UTF_8 : Charset.forName(request.options().get(option + 1));
        } catch (IllegalArgumentException e) {
            throw LibraryException.refusedOption("unsupported encoding: " + e.getMessage());
        }
        for (Path file : sources) {
            byte[] bytes = Files.readAllBytes(file);
            CharBuffer text = CharBuffer.allocate(bytes.length);
            if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
                int line = 1 + (int) text.flip().chars().filter(c -> c == '\n').count();
                throw LibraryException.inFile(
                        file,
                        line,
                        "unmappable character for encoding " + charset,
                        "save the file as " + charset + ", or give -encoding in compiler-options",
                        request);
            }
        }
    }

    private List<String> options() {
        List<String> options = new ArrayList<>(List.of("-g"));
        // A recent javac looks for processors only when it is told to. A later -proc option wins.
        if (Runtime.version().feature() >= 21) {
            options.add("-proc:full");
        }
        for (String option : request.options()) {
            options.add(PATH_OPTIONS.contains(options.get(options.size() - 1)) ? fromBook(option) : option);
        }
        return options;
    }

    private String fromBook(String paths) {
        return Stream.of(paths.split(File.pathSeparator))
                .map(path -> request.book().resolve(path).toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private Path emptyFolder(StandardLocation location, String name) throws IOException {
        Path folder = root.resolve(name);
        TempFolders.delete(folder);
        files.setLocationFromPaths(location, List.of(Files.createDirectories(folder)));
        return folder;
    }

    /** Hides the stale classes from javac, and Galley's own libraries from annotation processors. */
    private final class LibraryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final Set<Path> hidden;

        LibraryFiles(Set<String> staleClasses) {
            super(files);
            hidden = staleClasses.stream()
                    .map(LibraryLayout.classes(root)::resolve)
                    .collect(Collectors.toSet());
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            Iterable<JavaFileObject> all = super.list(location, packageName, kinds, recurse);
            if (location != StandardLocation.CLASS_PATH) {
                return all;
            }
            List<JavaFileObject> visible = new ArrayList<>();
            all.forEach(visible::add);
            visible.removeIf(file -> hidden.contains(files.asPath(file)));
            return visible;
        }

        @Override
        public ClassLoader getClassLoader(Location location) {
            ClassLoader loader = super.getClassLoader(location);
            if (loader instanceof URLClassLoader seesGalley) {
                URL[] urls = seesGalley.getURLs();
                return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
            }
            return loader;
        }
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}

package dev.galley.run.jshell;

import com.sun.source.util.JavacTask;
import dev.galley.run.plan.CompileReply;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of javac itself, for what JShell cannot do. It sees the classpath and the page's classes so far. */
final class PlainJavac implements AutoCloseable {
    /** The package of JShell's classes. */
    static final String PACKAGE = "REPL";

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final Map<String, byte[]> output = new HashMap<>();
    private final StandardJavaFileManager files;
    private final CompileRequest request;

    PlainJavac(CompileRequest request, Map<String, byte[]> pageClasses) {
        this.request = request;
        files = files(compiler.getStandardFileManager(null, null, null), request, pageClasses, output);
    }

    /**
     * The options for javac and for JShell. {@code -Werror} is left to the callers, because under it JShell would call a
     * snippet valid and yet generate no class.
     */
    static List<String> options(CompileRequest request) {
        // The first string concatenation through invokedynamic costs a fresh JVM tens of milliseconds.
        List<String> options = new ArrayList<>(List.of("-XDstringConcat=inline"));
        request.compilerOptions().stream()
                .filter(option -> !option.equals("-Werror"))
                .forEach(options::add);
        return options;
    }

    static boolean failsOnWarnings(CompileRequest request) {
        return request.compilerOptions().contains("-Werror");
    }

    /** The error for a {@code compiler-options} setting that javac refuses. */
    static Optional<CompileReply.Rejected> checkOptions(CompileRequest request) {
        if (request.compilerOptions().isEmpty()) {
            return Optional.empty();
        }
        Optional<String> refusal;
        try (PlainJavac javac = new PlainJavac(request, Map.of())) {
            javac.task("").parse();
            refusal = javac.diagnostics().stream()
                    .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                    .map(error -> error.getMessage(Locale.ROOT))
                    .findFirst();
        } catch (IllegalArgumentException | IllegalStateException | IOException e) {
            refusal = Optional.of(String.valueOf(e.getMessage()));
        }
        return refusal.map(reason -> "javac refuses the compiler-options: "
                        + reason.replaceFirst("^error: ", "")
                                .replaceAll("\\s+", " ")
                                .strip())
                .map(message -> new CompileReply.Rejected(
                        0, message, message + "\n", "javac --help lists the options", "compiler-options"));
    }

    /** A task for one source file, which may hold any number of public types. */
    JavacTask task(String source) {
        JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Block.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return kind == Kind.SOURCE && simpleName.startsWith("$");
            }
        };
        // JShell compiles with these two options as well.
        List<String> options = new ArrayList<>(List.of("-proc:none", "-parameters"));
        options.addAll(options(request));
        return (JavacTask) compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, List.of(file));
    }

    List<Diagnostic<? extends JavaFileObject>> diagnostics() {
        return diagnostics.getDiagnostics();
    }

    Map<String, byte[]> generatedClasses() {
        return output;
    }

    /**
     * Gives a file manager the request's classpath in place of the worker's, so that blocks cannot see Galley's
     * libraries, and adds classes that are in memory. The result is a proxy, since JShell needs a standard file manager
     * and the JDK has no class that forwards to one.
     */
    static StandardJavaFileManager files(
            StandardJavaFileManager files,
            CompileRequest request,
            Map<String, byte[]> input,
            Map<String, byte[]> output) {
        try {
            files.setLocation(
                    StandardLocation.CLASS_PATH,
                    request.classpath().stream().map(File::new).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        InvocationHandler handler = (proxy, method, arguments) -> {
            String name = method.getName();
            if (name.equals("list") && arguments[0] == StandardLocation.CLASS_PATH && PACKAGE.equals(arguments[1])) {
                return input.keySet().stream()
                        .map(type -> new ClassFile(type, input))
                        .toList();
            }
            if (name.equals("inferBinaryName") && arguments[1] instanceof ClassFile file) {
                return file.type;
            }
            if (name.equals("getJavaFileForOutput")) {
                return new ClassFile((String) arguments[1], output);
            }
            try {
                return method.invoke(files, arguments);
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            }
        };
        return (StandardJavaFileManager) Proxy.newProxyInstance(
                PlainJavac.class.getClassLoader(), new Class<?>[] {StandardJavaFileManager.class}, handler);
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    /** The entry of a map from class names to bytes, as a file. */
    private static final class ClassFile extends SimpleJavaFileObject {
        private final String type;
        private final Map<String, byte[]> classes;

        ClassFile(String type, Map<String, byte[]> classes) {
            super(URI.create("string:///" + type.replace('.', '/') + ".class"), Kind.CLASS);
            this.type = type;
            this.classes = classes;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(classes.getOrDefault(type, new byte[0]));
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    classes.put(type, toByteArray());
                }
            };
        }
    }
}

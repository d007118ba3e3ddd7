package dev.galley.run.execute;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.run.plan.CompileReply;
import dev.galley.run.plan.ExecutionPlan;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Executes the {@link ExecutionPlan}s of one run of one page, in a JVM that {@link PlanLauncher} has started. It is a
 * driver, and follows the protocol that {@code DriverSession} describes.
 *
 * <p>The last entry of the JVM's classpath is a folder for the page's classes. The system class loader therefore loads
 * both the page and the libraries, and each finds the other by name on any thread.
 */
public final class PlanWorker {
    /** What follows {@code show} or {@code hide} in a command if the block's output is shown as a table. */
    public static final String AS_TABLE = "+table";

    /** Precedes a table that is a block's value, and separates it from what the block has printed. */
    public static final String TABLE_SEPARATOR = "\f\n";

    private static final String MISSING_CLASS_HINT = "the class is not on the classpath: under [galley.run.java], "
            + "name your pom with project, or add to dependencies, sources or classpath";

    private final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    private final Map<String, ExecutionPlan.BlockLine> origins = new ConcurrentHashMap<>();
    private final File classFolder;

    private PlanWorker(File classFolder) {
        this.classFolder = classFolder;
    }

    public static void serve() throws IOException {
        InputStream controlStream =
                "0".equals(System.getenv("GALLEY_CONTROL")) ? System.in : new FileInputStream("/dev/fd/3");
        BufferedReader control = new BufferedReader(new InputStreamReader(controlStream, UTF_8));
        System.setIn(InputStream.nullInputStream());
        PlanWorker worker = new PlanWorker(takeClassFolder());
        System.setOut(new BlockPrintStream(FileDescriptor.out, worker.origins));
        System.setErr(new BlockPrintStream(FileDescriptor.err, worker.origins));
        String marker = control.readLine();
        worker.out.println(marker);
        if (!control.ready()) {
            warmUp();
        }
        for (String line = control.readLine(); line != null; line = control.readLine()) {
            String[] command = line.split(" ", 3);
            String report = worker.run(command[2], command[1]);
            System.out.flush();
            System.err.flush();
            worker.out.println(marker + report);
        }
        System.exit(0);
    }

    /** Removes the page's folder from {@code java.class.path}, and the launcher from that folder. */
    private static File takeClassFolder() {
        String classpath = System.getProperty("java.class.path");
        int end = classpath.lastIndexOf(File.pathSeparatorChar);
        System.setProperty("java.class.path", classpath.substring(0, Math.max(0, end)));
        File folder = new File(classpath.substring(end + 1));
        File leftover = classFile(folder, PlanLauncher.class.getName());
        while (!folder.equals(leftover) && leftover.delete()) {
            leftover = leftover.getParentFile();
        }
        return folder;
    }

    /** A {@link File}, because the class loader uses one, and a path refuses a name that the locale cannot encode. */
    private static File classFile(File folder, String type) {
        return new File(folder, type.replace('.', '/') + ".class");
    }

    /**
     * Exercises the features whose first use is slow in a JVM: lambdas, streams, formatting and the methods of records.
     */
    private static void warmUp() {
        String text = Stream.of(new ExecutionPlan.BlockLine(1, 2))
                .distinct()
                .map(origin -> String.format("%s %5d %.1f", origin, 1, 1.5))
                .collect(Collectors.joining());
        new PrintStream(OutputStream.nullOutputStream(), true, UTF_8).println(format(text));
        ImageValue.isImage(text.getClass());
    }

    /** Executes the plan in a file, and returns the text that follows the marker. */
    private String run(String file, String valueMode) throws IOException {
        ExecutionPlan plan;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(file)))) {
            plan = (ExecutionPlan) CompileReply.read(in);
        }
        for (Map.Entry<String, byte[]> type : plan.classes().entrySet()) {
            File classFile = classFile(classFolder, type.getKey());
            classFile.getParentFile().mkdirs();
            try (OutputStream bytes = new FileOutputStream(classFile)) {
                bytes.write(type.getValue());
            }
        }
        origins.putAll(plan.origins());
        for (ExecutionPlan.Call call : plan.calls()) {
            try {
                Object value = invoke(ClassLoader.getSystemClassLoader().loadClass(call.type()), call.method());
                if (call.showsValue()) {
                    print(textOf(value, valueMode));
                }
            } catch (ReflectiveOperationException | IOException | RuntimeException | Error e) {
                Throwable thrown = e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
                StackTraceFormatter trace = new StackTraceFormatter(thrown, origins);
                print(trace.text());
                return " error " + trace.lineIn(plan.block(), call.line()) + " " + failureFields(trace);
            }
        }
        return "";
    }

    private static String failureFields(StackTraceFormatter trace) {
        return Stream.concat(
                        Stream.of(
                                trace.message(),
                                String.join(" ", trace.typeNames()),
                                trace.lacksClass() ? MISSING_CLASS_HINT : ""),
                        trace.leadsBeyondPage() ? trace.text().lines().skip(1) : Stream.empty())
                .map(field -> field.replace('\0', ' '))
                .collect(Collectors.joining("\0"));
    }

    /** Calls a method as the launcher calls {@code main}: with arguments if it can, and on an instance if it must. */
    private static @Nullable Object invoke(Class<?> type, String name) throws ReflectiveOperationException {
        Method chosen = null;
        for (Method method : type.getDeclaredMethods()) {
            boolean takesArguments = Arrays.equals(method.getParameterTypes(), new Class<?>[] {String[].class});
            if (method.getName().equals(name)
                    && (takesArguments || (method.getParameterCount() == 0 && chosen == null))) {
                chosen = method;
            }
        }
        if (chosen == null) {
            return null;
        }
        Object instance = null;
        if (!Modifier.isStatic(chosen.getModifiers())) {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            instance = constructor.newInstance();
        }
        chosen.setAccessible(true);
        return chosen.getParameterCount() == 0
                ? chosen.invoke(instance)
                : chosen.invoke(instance, (Object) new String[0]);
    }

    /** What to print for a block's final value. An image is written to a file instead. */
    private static String textOf(@Nullable Object value, String valueMode)
            throws ReflectiveOperationException, IOException {
        Optional<String> table =
                valueMode.endsWith(AS_TABLE) ? new TableValue(PlanWorker::format).csv(value) : Optional.empty();
        if (table.isPresent()) {
            return TABLE_SEPARATOR + table.get();
        }
        if (!valueMode.startsWith("show")) {
            return "";
        }
        if (value != null && ImageValue.isImage(value.getClass())) {
            ImageValue.write(value, Path.of(System.getenv("GALLEY_OUT")));
            return "";
        }
        String text = format(value);
        return text.endsWith("\n") ? text : text + "\n";
    }

    private void print(String text) {
        System.out.flush();
        out.print(text);
    }

    /** Formats a value as {@code println} would, except that an array is shown with its elements. */
    private static String format(@Nullable Object value) {
        String listed = Arrays.deepToString(new Object[] {value});
        return StackTraceFormatter.withoutWrappers(listed.substring(1, listed.length() - 1));
    }
}

package dev.galley.run.jshell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the plans of one run of one page. It is a driver, as {@code DriverSession} describes them. */
public final class PlanWorker {
    private final PrintStream out = stream(FileDescriptor.out);
    private final Map<String, ExecutionPlan.BlockLine> origins = new HashMap<>();
    private @Nullable PageClassLoader loader;

    private PlanWorker() {}

    public static void main(String[] args) throws IOException {
        InputStream given = "0".equals(System.getenv("GALLEY_CONTROL")) ? System.in : new FileInputStream("/dev/fd/3");
        BufferedReader control = new BufferedReader(new InputStreamReader(given, UTF_8));
        System.setIn(InputStream.nullInputStream());
        System.setOut(stream(FileDescriptor.out));
        System.setErr(stream(FileDescriptor.err));
        PlanWorker worker = new PlanWorker();
        String mark = control.readLine();
        worker.out.println(mark);
        if (!control.ready()) {
            warmUp();
        }
        for (String line = control.readLine(); line != null; line = control.readLine()) {
            String report = worker.run(line.substring(line.indexOf(' ') + 1));
            System.out.flush();
            System.err.flush();
            worker.out.println(mark + report);
        }
        System.exit(0);
    }

    private static PrintStream stream(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, UTF_8);
    }

    /** Uses what a new JVM is slow to use for the first time: lambdas, streams, formatting and a record's methods. */
    private static void warmUp() {
        String text = Stream.of(new ExecutionPlan.BlockLine(1, 2))
                .distinct()
                .map(origin -> String.format("%s %5d %.1f", origin, 1, 1.5))
                .collect(Collectors.joining());
        new PrintStream(OutputStream.nullOutputStream(), true, UTF_8).println(show(text));
    }

    /** Returns what follows the mark. */
    private String run(String file) throws IOException {
        ExecutionPlan plan;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(file)))) {
            plan = (ExecutionPlan) CompileReply.read(in);
        }
        if (loader == null) {
            loader = PageClassLoader.create(plan.classpath());
            Thread.currentThread().setContextClassLoader(loader);
        }
        loader.add(plan.classes());
        origins.putAll(plan.origins());
        for (ExecutionPlan.Call call : plan.calls()) {
            try {
                invoke(loader.loadClass(call.type()), call);
            } catch (ReflectiveOperationException | RuntimeException | Error e) {
                Throwable thrown = e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
                StackTraceFormatter trace = new StackTraceFormatter(thrown, origins);
                System.out.flush();
                out.print(trace.text());
                return " " + trace.lineIn(plan.block(), call.line()) + " " + trace.message();
            }
        }
        return "";
    }

    private void invoke(Class<?> type, ExecutionPlan.Call call) throws ReflectiveOperationException {
        for (Method method : type.getDeclaredMethods()) {
            boolean takesWords = Arrays.equals(method.getParameterTypes(), new Class<?>[] {String[].class});
            if (method.getName().equals(call.method())
                    && Modifier.isStatic(method.getModifiers())
                    && (takesWords || method.getParameterCount() == 0)) {
                method.setAccessible(true);
                Object value = takesWords ? method.invoke(null, (Object) new String[0]) : method.invoke(null);
                if (call.showsValue()) {
                    String text = show(value);
                    System.out.flush();
                    out.print(text.endsWith("\n") ? text : text + "\n");
                }
                return;
            }
        }
    }

    /** As {@code println} would, but an array with its elements. */
    private static String show(@Nullable Object value) {
        String listed = Arrays.deepToString(new Object[] {value});
        return StackTraceFormatter.withoutWrappers(listed.substring(1, listed.length() - 1));
    }
}

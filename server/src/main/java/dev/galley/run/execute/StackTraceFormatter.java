package dev.galley.run.execute;

import dev.galley.run.plan.ExecutionPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Formats an exception with the frames of the page, at the lines of their blocks, and the frames of the classpath. The
 * frames of the JDK are left out, because they differ from one JDK to the next, and so are Galley's.
 */
record StackTraceFormatter(Throwable thrown, Map<String, ExecutionPlan.BlockLine> origins) {
    private static final int MAX_PAGE_FRAMES = 10;
    private static final int MAX_LIBRARY_FRAMES = 30;
    private static final int MAX_CAUSES = 10;
    private static final int MAX_EXCEPTIONS = 30;
    private static final Pattern WRAPPER_PREFIX =
            Pattern.compile("(?:REPL[./])?" + ExecutionPlan.WRAPPER_NAME.pattern() + "[$.]?");

    /** Removes JShell's wrapper classes from names: {@code REPL.$JShell$12$Point} becomes {@code Point}. */
    static String withoutWrappers(String text) {
        return WRAPPER_PREFIX.matcher(text).replaceAll("");
    }

    String message() {
        return heading(thrown).lines().findFirst().orElse("");
    }

    /** The names of the exception's class and of its superclasses, the most specific first. */
    List<String> typeNames() {
        List<String> names = new ArrayList<>();
        for (Class<?> type = thrown.getClass(); type != Object.class; type = type.getSuperclass()) {
            if (!type.isAnonymousClass()) {
                names.add(type.isLocalClass() ? type.getSimpleName() : withoutWrappers(type.getName()));
            }
        }
        return names;
    }

    /**
     * Whether a class was not found. A {@link NoClassDefFoundError} alone does not tell, because a class whose
     * initializer has failed gives that error too.
     */
    boolean lacksClass() {
        List<Throwable> chain = causeChain();
        return chain.stream().anyMatch(ClassNotFoundException.class::isInstance)
                || chain.get(chain.size() - 1) instanceof NoClassDefFoundError;
    }

    /** Whether the trace tells more than its first line and the lines of the page do. */
    boolean leadsBeyondPage() {
        return thrown.getCause() != null
                || thrown.getSuppressed().length > 0
                || Stream.of(thrown.getStackTrace()).anyMatch(StackTraceFormatter::isInLibrary);
    }

    /** The innermost line of this block that the exception passed through. */
    int lineIn(int block, int fallback) {
        return causeChain().stream()
                .flatMap(cause -> Stream.of(cause.getStackTrace()))
                .flatMap(frame -> origin(frame).stream())
                .filter(origin -> origin.block() == block)
                .mapToInt(ExecutionPlan.BlockLine::line)
                .findFirst()
                .orElse(fallback);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        append(thrown, "", "", Collections.newSetFromMap(new IdentityHashMap<>()), text);
        return text.toString();
    }

    private void append(Throwable exception, String indent, String caption, Set<Throwable> shown, StringBuilder text) {
        if (shown.size() == MAX_EXCEPTIONS || !shown.add(exception)) {
            return;
        }
        text.append(indent).append(caption).append(heading(exception)).append('\n');
        frames(exception).forEach(frame -> text.append(indent + "    " + frame + "\n"));
        for (Throwable suppressed : exception.getSuppressed()) {
            append(suppressed, indent + "    ", "Suppressed: ", shown, text);
        }
        Throwable cause = exception.getCause();
        if (cause != null) {
            append(cause, indent, "Caused by: ", shown, text);
        }
    }

    /** The two kinds of frames have separate limits, so that a deep library does not push out the block's line. */
    private List<String> frames(Throwable exception) {
        List<String> lines = new ArrayList<>();
        int pageFrames = 0;
        int libraryFrames = 0;
        String previous = "";
        for (StackTraceElement frame : exception.getStackTrace()) {
            Optional<ExecutionPlan.BlockLine> origin = origin(frame);
            if (origin.isPresent()) {
                String line = describe(frame, origin.get());
                // JShell may put a variable's initializer into a method of its own, which has the same line.
                if (!previous.equals("do_it$Aux") || !lines.contains(line)) {
                    lines.add(line);
                }
                previous = frame.getMethodName();
                if (++pageFrames == MAX_PAGE_FRAMES) {
                    break;
                }
            } else if (isInLibrary(frame) && libraryFrames++ <= MAX_LIBRARY_FRAMES) {
                lines.add(libraryFrames > MAX_LIBRARY_FRAMES ? "..." : describe(frame));
            }
        }
        return lines;
    }

    private List<Throwable> causeChain() {
        List<Throwable> causeChain = new ArrayList<>();
        for (Throwable cause = thrown; cause != null && causeChain.size() < MAX_CAUSES; cause = cause.getCause()) {
            causeChain.add(cause);
        }
        return causeChain;
    }

    private static String heading(Throwable cause) {
        return cause.getClass().getName().equals("jdk.jshell.spi.SPIResolutionException")
                ? "a method or class was used before everything that it needs had been declared"
                : withoutWrappers(cause.toString());
    }

    private Optional<ExecutionPlan.BlockLine> origin(StackTraceElement frame) {
        Matcher wrapper = ExecutionPlan.WRAPPER_NAME.matcher(frame.getClassName());
        return wrapper.find()
                ? Optional.ofNullable(origins.get("REPL." + wrapper.group() + ":" + frame.getLineNumber()))
                : Optional.empty();
    }

    /** The classes that the JDK generates for reflection and for proxies may be in no module of the JDK. */
    private static boolean isInLibrary(StackTraceElement frame) {
        String module = String.valueOf(frame.getModuleName());
        String type = frame.getClassName();
        boolean isJdk = module.startsWith("java.")
                || module.startsWith("jdk.")
                || type.startsWith("jdk.internal.")
                || type.matches("(.*\\.)?\\$Proxy\\d+");
        boolean isGalley = PlanLauncher.LOADER_NAME.equals(frame.getClassLoaderName())
                || type.equals(PlanLauncher.class.getName());
        return !isJdk && !isGalley && !ExecutionPlan.WRAPPER_NAME.matcher(type).find();
    }

    private static String describe(StackTraceElement frame, ExecutionPlan.BlockLine origin) {
        String place = "block " + origin.block() + ", line " + origin.line();
        String method = withoutWrappers(frame.getClassName() + "." + frame.getMethodName());
        return "at " + (method.contains("do_it$") ? place : method + " (" + place + ")");
    }

    private static String describe(StackTraceElement frame) {
        String line = frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "";
        String place = frame.getFileName() == null ? "" : " (" + frame.getFileName() + line + ")";
        return "at " + frame.getClassName() + "." + frame.getMethodName() + place;
    }
}

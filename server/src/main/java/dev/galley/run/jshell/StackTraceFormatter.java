package dev.galley.run.jshell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import jdk.jshell.spi.SPIResolutionException;

/**
 * Formats an exception with the lines of blocks as its locations. Only the page's own frames are shown, because the
 * other frames change with the JDK.
 */
record StackTraceFormatter(Throwable thrown, Map<String, ExecutionPlan.BlockLine> origins) {
    private static final int MAX_FRAMES = 10;
    private static final int MAX_CAUSES = 10;

    /** Removes JShell's wrapper classes from names: {@code REPL.$JShell$12$Point} becomes {@code Point}. */
    static String withoutWrappers(String text) {
        return text.replaceAll("(?:REPL[./])?" + ExecutionPlan.WRAPPER_NAME.pattern() + "[$.]?", "");
    }

    String message() {
        return heading(thrown).lines().findFirst().orElse("");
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
        for (Throwable cause : causeChain()) {
            text.append(text.isEmpty() ? "" : "Caused by: ")
                    .append(heading(cause))
                    .append('\n');
            Stream.of(cause.getStackTrace())
                    .flatMap(frame -> origin(frame).map(origin -> describe(frame, origin)).stream())
                    .limit(MAX_FRAMES)
                    .forEach(text::append);
        }
        return text.toString();
    }

    private List<Throwable> causeChain() {
        List<Throwable> causeChain = new ArrayList<>();
        for (Throwable cause = thrown; cause != null && causeChain.size() < MAX_CAUSES; cause = cause.getCause()) {
            causeChain.add(cause);
        }
        return causeChain;
    }

    private static String heading(Throwable cause) {
        return cause instanceof SPIResolutionException
                ? "a method or class was used before everything that it needs had been declared"
                : withoutWrappers(cause.toString());
    }

    private Optional<ExecutionPlan.BlockLine> origin(StackTraceElement frame) {
        Matcher wrapper = ExecutionPlan.WRAPPER_NAME.matcher(frame.getClassName());
        return wrapper.find()
                ? Optional.ofNullable(origins.get("REPL." + wrapper.group() + ":" + frame.getLineNumber()))
                : Optional.empty();
    }

    private static String describe(StackTraceElement frame, ExecutionPlan.BlockLine origin) {
        String place = "block " + origin.block() + ", line " + origin.line();
        String method = withoutWrappers(frame.getClassName() + "." + frame.getMethodName());
        return "    at " + (method.contains("do_it$") ? place : method + " (" + place + ")") + "\n";
    }
}

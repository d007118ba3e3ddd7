package dev.galley.run.jshell;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Answers {@link CompileRequest}s on its standard streams until they end. A shell cannot go back, so between requests it brings
 * new ones to where the next edit is expected.
 */
public final class CompileWorker {
    private static final int SHELLS = 8;

    /** Those of the {@code jshell} tool. Each is a block, so that preparing them never delays a request for long. */
    private static final List<CompileRequest.Block> IMPORTS = Stream.of(
                    "io",
                    "math",
                    "net",
                    "nio.file",
                    "util",
                    "util.concurrent",
                    "util.function",
                    "util.regex",
                    "util.stream")
            .map(name -> new CompileRequest.Block(0, "import java." + name + ".*;"))
            .toList();

    /** Compiled once, so that the first edit finds the compiler's classes loaded. */
    private static final List<CompileRequest.Block> EXERCISE = Stream.of(
                    "record Point(int x, int y) {}",
                    "var points = new ArrayList<Point>(List.of(new Point(1, 2)));",
                    "int sum(List<Point> all) { return all.stream().mapToInt(p -> p.x() + p.y()).sum(); }",
                    "for (int i = 0; i < 2; i++) { System.out.println(\"sum \" + sum(points)); }",
                    "String.format(\"%d\", sum(points))")
            .map(code -> new CompileRequest.Block(0, code))
            .toList();

    /** The most recently used first. */
    private final Deque<JShellCompiler> shells = new ArrayDeque<>();

    private final Deque<CompileRequest> wanted = new ArrayDeque<>();
    private boolean exercised;

    private CompileWorker() {}

    public static void main(String[] args) throws IOException {
        DataInputStream in = new DataInputStream(System.in);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        CompileWorker worker = new CompileWorker();
        try {
            while (true) {
                while (in.available() == 0 && !worker.wanted.isEmpty()) {
                    worker.prepare();
                }
                worker.answer(CompileRequest.read(in), out);
            }
        } catch (EOFException e) {
            System.exit(0);
        }
    }

    private void answer(CompileRequest request, DataOutputStream out) throws IOException {
        wanted.clear();
        if (request.purpose() == CompileRequest.Purpose.WARM_UP) {
            if (!exercised) {
                wanted.add(after(request, EXERCISE));
            }
            wanted.add(after(request, request.blocks()));
            wanted.add(after(request, List.of()));
        } else {
            compile(after(request, request.blocks())).write(out);
            out.flush();
            exercised = true;
        }
    }

    /** A request like this one, for the imports and then these blocks. */
    private static CompileRequest after(CompileRequest request, List<CompileRequest.Block> blocks) {
        List<CompileRequest.Block> all =
                Stream.concat(IMPORTS.stream(), blocks.stream()).toList();
        return new CompileRequest(request.purpose(), request.classpath(), request.classpathDigest(), all);
    }

    private CompileReply compile(CompileRequest request) {
        JShellCompiler shell = take(request.warmUpForLastBlock());
        CompileReply compiled;
        do {
            compiled = advance(shell, request);
        } while (compiled instanceof ExecutionPlan
                && shell.compiledPrefixLength(request) < request.blocks().size());
        if (compiled instanceof ExecutionPlan && request.purpose() == CompileRequest.Purpose.SHARED) {
            keep(shell);
            return compiled;
        }
        shell.close();
        return compiled instanceof ExecutionPlan plan ? plan.withIsolatedNames() : compiled;
    }

    /** One block's worth of the work that was wished for. */
    private void prepare() {
        CompileRequest goal = wanted.element();
        JShellCompiler shell = take(goal);
        if (shell.compiledPrefixLength(goal) == goal.blocks().size()) {
            wanted.remove();
            exercised = true;
            keep(shell);
        } else if (advance(shell, goal) instanceof ExecutionPlan) {
            keep(shell);
        } else {
            wanted.remove();
            shell.close();
        }
    }

    private static CompileReply advance(JShellCompiler shell, CompileRequest goal) {
        try {
            return shell.compile(goal.blocks().get(shell.compiledPrefixLength(goal)));
        } catch (RuntimeException | InternalError | AssertionError | StackOverflowError e) {
            String message = "JShell cannot compile it: "
                    + e.toString().lines().findFirst().orElse("");
            return new CompileReply.Rejected(0, message, message + "\n");
        }
    }

    /** The shell that is furthest on the way to the goal. */
    private JShellCompiler take(CompileRequest goal) {
        JShellCompiler best = shells.stream()
                .filter(shell -> shell.compiledPrefixLength(goal) >= 0)
                .max(Comparator.comparingInt(shell -> shell.compiledPrefixLength(goal)))
                .orElseGet(() -> new JShellCompiler(goal));
        shells.remove(best);
        return best;
    }

    private void keep(JShellCompiler shell) {
        shells.addFirst(shell);
        if (shells.size() > SHELLS) {
            shells.removeLast().close();
        }
    }
}

package dev.galley.run.jshell;

import dev.galley.run.library.LibraryCompiler;
import dev.galley.run.plan.CompileReply;
import dev.galley.run.plan.ExecutionPlan;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * The main class of the JVM that compiles Java blocks and the library. It answers {@link CompileRequest}s and
 * {@link LibraryMessages} on its standard streams until its input ends. A JShell cannot undo a block, so between
 * requests the worker prepares other shells, by compiling the blocks that come before the next expected edit.
 */
public final class CompileWorker {
    private static final int MAX_SHELLS = 8;

    /**
     * The default imports of the {@code jshell} tool. Each is a separate block, because a request that arrives during a
     * warm-up has to wait for the current block.
     */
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
    private static final List<CompileRequest.Block> WARM_UP_BLOCKS = Stream.of(
                    "record Point(int x, int y) {}",
                    "var points = new ArrayList<Point>(List.of(new Point(1, 2)));",
                    "int sum(List<Point> all) { return all.stream().mapToInt(p -> p.x() + p.y()).sum(); }",
                    "for (int i = 0; i < 2; i++) { System.out.println(\"sum \" + sum(points)); }",
                    "String.format(\"%d\", sum(points))")
            .map(code -> new CompileRequest.Block(0, code))
            .toList();

    /** The pool of shells, with the most recently used first. */
    private final Deque<JShellCompiler> shells = new ArrayDeque<>();

    private final Deque<CompileRequest> warmUpGoals = new ArrayDeque<>();
    private boolean compilerIsWarm;

    private CompileWorker() {}

    public static void main(String[] args) throws IOException {
        DataInputStream in = new DataInputStream(System.in);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        CompileWorker worker = new CompileWorker();
        LibraryCompiler library = new LibraryCompiler(Path.of("").toAbsolutePath());
        try {
            while (true) {
                while (in.available() == 0 && !worker.warmUpGoals.isEmpty()) {
                    worker.warmUpOneBlock();
                }
                worker.warmUpGoals.clear();
                if (in.readBoolean()) {
                    LibraryMessages.write(out, library.compile(LibraryMessages.readRequest(in)));
                } else {
                    worker.handle(CompileRequest.read(in), out);
                }
                out.flush();
            }
        } catch (EOFException e) {
            System.exit(0);
        }
    }

    private void handle(CompileRequest request, DataOutputStream out) throws IOException {
        if (request.purpose() == CompileRequest.Purpose.WARM_UP) {
            if (!compilerIsWarm) {
                warmUpGoals.add(withImports(request, WARM_UP_BLOCKS));
            }
            warmUpGoals.add(withImports(request, request.blocks()));
            warmUpGoals.add(withImports(request, List.of()));
        } else {
            compile(withImports(request, request.blocks())).write(out);
            compilerIsWarm = true;
        }
    }

    /** A copy of the request whose blocks are the default imports, the book's imports and the given blocks. */
    private static CompileRequest withImports(CompileRequest request, List<CompileRequest.Block> blocks) {
        List<CompileRequest.Block> all = new ArrayList<>(IMPORTS);
        request.imports().forEach(name -> all.add(new CompileRequest.Block(0, "import " + name + ";")));
        all.addAll(blocks);
        return request.with(request.purpose(), all);
    }

    private CompileReply compile(CompileRequest request) {
        JShellCompiler shell = takeClosestShell(request.warmUpForLastBlock());
        CompileReply compiled;
        int index;
        do {
            index = shell.compiledPrefixLength(request);
            compiled = compileNextBlock(shell, request);
        } while (compiled instanceof ExecutionPlan
                && shell.compiledPrefixLength(request) < request.blocks().size());
        if (compiled instanceof ExecutionPlan && request.purpose() == CompileRequest.Purpose.SHARED) {
            returnToPool(shell);
            return compiled;
        }
        shell.close();
        int importIndex = index - IMPORTS.size();
        if (compiled instanceof CompileReply.Rejected rejected
                && rejected.setting().isEmpty()
                && importIndex >= 0
                && importIndex < request.imports().size()) {
            return wrongImport(request.imports().get(importIndex), rejected);
        }
        return compiled instanceof ExecutionPlan plan ? plan.withIsolatedNames() : compiled;
    }

    private static CompileReply wrongImport(String name, CompileReply.Rejected rejected) {
        return new CompileReply.Rejected(
                0,
                "cannot import " + name + ": " + rejected.message(),
                rejected.report(),
                "name a class (a.B), a package (a.*) or static members (static a.B.*) that project, sources,"
                        + " dependencies, classpath-file or classpath provides",
                "imports");
    }

    /** Compiles one more block towards the first warm-up goal. */
    private void warmUpOneBlock() {
        CompileRequest goal = warmUpGoals.element();
        JShellCompiler shell = takeClosestShell(goal);
        if (shell.compiledPrefixLength(goal) == goal.blocks().size()) {
            warmUpGoals.remove();
            compilerIsWarm = true;
            returnToPool(shell);
        } else if (compileNextBlock(shell, goal) instanceof ExecutionPlan) {
            returnToPool(shell);
        } else {
            warmUpGoals.remove();
            shell.close();
        }
    }

    private static CompileReply compileNextBlock(JShellCompiler shell, CompileRequest goal) {
        try {
            return shell.compile(goal.blocks().get(shell.compiledPrefixLength(goal)));
        } catch (RuntimeException | InternalError | AssertionError | StackOverflowError e) {
            String message = "JShell cannot compile it: "
                    + e.toString().lines().findFirst().orElse("");
            return new CompileReply.Rejected(0, message, message + "\n");
        }
    }

    /** Removes from the pool the shell that has compiled the most of the goal's blocks, or creates an empty shell. */
    private JShellCompiler takeClosestShell(CompileRequest goal) {
        JShellCompiler best = shells.stream()
                .filter(shell -> shell.compiledPrefixLength(goal) >= 0)
                .max(Comparator.comparingInt(shell -> shell.compiledPrefixLength(goal)))
                .orElseGet(() -> new JShellCompiler(goal));
        shells.remove(best);
        return best;
    }

    private void returnToPool(JShellCompiler shell) {
        shells.addFirst(shell);
        if (shells.size() > MAX_SHELLS) {
            shells.removeLast().close();
        }
    }
}

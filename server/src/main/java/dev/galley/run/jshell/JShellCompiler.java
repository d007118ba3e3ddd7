package dev.galley.run.jshell;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.TypeDeclSnippet;

/** A JShell and the blocks that it has compiled. The same blocks always give the same classes, in any shell. */
final class JShellCompiler implements AutoCloseable {
    private static final Pattern MAIN = Pattern.compile("\\bstatic\\s+(?:public\\s+)?void\\s+main\\s*\\(");

    private final CompileRequest made;
    private final RecordingExecutionControl recorder = new RecordingExecutionControl();
    private final JShell shell;
    private final List<CompileRequest.Block> history = new ArrayList<>();
    private final Map<Snippet, SourceSnippet> pieces = new LinkedHashMap<>();

    /** Empty, with the request's classpath. */
    JShellCompiler(CompileRequest request) {
        made = request;
        shell = JShell.builder()
                .executionEngine(recorder, Map.of())
                // Concatenation through invokedynamic takes a new JVM tens of milliseconds.
                .compilerOptions("-XDstringConcat=inline")
                .fileManager(this::withClasspath)
                .build();
    }

    /** In place of the worker's own, which holds Galley's libraries. */
    private StandardJavaFileManager withClasspath(StandardJavaFileManager files) {
        try {
            files.setLocation(
                    StandardLocation.CLASS_PATH,
                    made.classpath().stream().map(File::new).toList());
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How many of the request's blocks it has compiled, or -1 if it has compiled anything else. */
    int compiledPrefixLength(CompileRequest request) {
        boolean fits = made.classpath().equals(request.classpath())
                && made.classpathDigest().equals(request.classpathDigest())
                && history.size() <= request.blocks().size()
                && history.equals(request.blocks().subList(0, history.size()));
        return fits ? history.size() : -1;
    }

    /** After a rejection the shell is of no more use. */
    CompileReply compile(CompileRequest.Block block) {
        history.add(block);
        List<Snippet> own = new ArrayList<>();
        List<ExecutionPlan.Call> calls = new ArrayList<>();
        List<SourceSnippet> split = SourceSnippet.split(block, shell.sourceCodeAnalysis());
        for (SourceSnippet piece : split) {
            boolean shows = false;
            for (Snippet snippet : evaluate(piece)) {
                own.add(snippet);
                // A method or class may use what the block declares further down.
                boolean mayWait = snippet.kind() != Snippet.Kind.VAR
                        && shell.status(snippet).isActive();
                if (shell.status(snippet) != Snippet.Status.VALID && !mayWait) {
                    return CompileErrors.describe(shell, snippet, piece);
                }
                shows = piece.equals(split.get(split.size() - 1)) && isExpression(snippet) && !piece.isStatement();
            }
            for (RecordingExecutionControl.Invocation call : recorder.takeInvocations()) {
                calls.add(new ExecutionPlan.Call(call.type(), call.method(), piece.firstLine(), shows));
            }
        }
        for (Map.Entry<Snippet, SourceSnippet> known : pieces.entrySet()) {
            Snippet.Status status = shell.status(known.getKey());
            if (own.contains(known.getKey())
                    && status != Snippet.Status.VALID
                    && status != Snippet.Status.OVERWRITTEN) {
                return CompileErrors.describe(shell, known.getKey(), known.getValue());
            }
        }
        if (own.stream().noneMatch(JShellCompiler::acts)) {
            own.stream().flatMap(snippet -> main(snippet).stream()).findFirst().ifPresent(calls::add);
        }
        return plan(block, calls);
    }

    private List<Snippet> evaluate(SourceSnippet piece) {
        List<Snippet> snippets = shell.eval(piece.source()).stream()
                .filter(event -> event.causeSnippet() == null)
                .map(SnippetEvent::snippet)
                .distinct()
                .toList();
        snippets.forEach(snippet -> pieces.put(snippet, piece));
        return snippets;
    }

    private static boolean isExpression(Snippet snippet) {
        return snippet.kind() == Snippet.Kind.EXPRESSION
                || snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
    }

    private static boolean acts(Snippet snippet) {
        return snippet.kind() == Snippet.Kind.STATEMENT || isExpression(snippet);
    }

    private Optional<ExecutionPlan.Call> main(Snippet snippet) {
        boolean isMethod =
                snippet instanceof MethodSnippet method && method.name().equals("main");
        boolean isClass = snippet instanceof TypeDeclSnippet
                && MAIN.matcher(snippet.source()).find();
        if (shell.status(snippet) != Snippet.Status.VALID || !(isMethod || isClass)) {
            return Optional.empty();
        }
        String wrapper = shell.sourceCodeAnalysis().wrapper(snippet).fullClassName();
        String type = snippet instanceof TypeDeclSnippet declared ? wrapper + "$" + declared.name() : wrapper;
        return Optional.of(new ExecutionPlan.Call(type, "main", 0, false));
    }

    private ExecutionPlan plan(CompileRequest.Block block, List<ExecutionPlan.Call> calls) {
        Map<String, byte[]> classes = recorder.takeClasses();
        SourceMap origins = new SourceMap(classes.keySet());
        pieces.forEach((snippet, piece) -> {
            if (snippet.kind() != Snippet.Kind.IMPORT && shell.status(snippet) != Snippet.Status.REJECTED) {
                origins.add(piece, shell.sourceCodeAnalysis().wrapper(snippet));
            }
        });
        return new ExecutionPlan(block.number(), made.classpath(), classes, origins.origins(), calls);
    }

    @Override
    public void close() {
        shell.close();
    }
}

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

    private final CompileRequest initialRequest;
    private final RecordingExecutionControl recorder = new RecordingExecutionControl();
    private final JShell shell;
    private final List<CompileRequest.Block> history = new ArrayList<>();
    private final Map<Snippet, SourceSnippet> sources = new LinkedHashMap<>();

    /** Creates an empty shell with the request's classpath. */
    JShellCompiler(CompileRequest request) {
        initialRequest = request;
        shell = JShell.builder()
                .executionEngine(recorder, Map.of())
                // The first string concatenation through invokedynamic costs a fresh JVM tens of milliseconds.
                .compilerOptions("-XDstringConcat=inline")
                .fileManager(this::withClasspath)
                .build();
    }

    /** Replaces the worker's own classpath, so that blocks cannot see Galley's libraries. */
    private StandardJavaFileManager withClasspath(StandardJavaFileManager files) {
        try {
            files.setLocation(
                    StandardLocation.CLASS_PATH,
                    initialRequest.classpath().stream().map(File::new).toList());
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How many of the request's leading blocks this shell has compiled, or -1 if it has compiled any other block. */
    int compiledPrefixLength(CompileRequest request) {
        boolean isPrefix = initialRequest.classpath().equals(request.classpath())
                && initialRequest.classpathDigest().equals(request.classpathDigest())
                && history.size() <= request.blocks().size()
                && history.equals(request.blocks().subList(0, history.size()));
        return isPrefix ? history.size() : -1;
    }

    /** Compiles the next block. If the block is rejected, the shell must not be used again. */
    CompileReply compile(CompileRequest.Block block) {
        history.add(block);
        List<Snippet> blockSnippets = new ArrayList<>();
        List<ExecutionPlan.Call> calls = new ArrayList<>();
        List<SourceSnippet> blockSources = SourceSnippet.split(block, shell.sourceCodeAnalysis());
        for (SourceSnippet source : blockSources) {
            boolean showsValue = false;
            for (Snippet snippet : evaluate(source)) {
                blockSnippets.add(snippet);
                // A method or class may use what the block declares further down.
                boolean mayResolveLater = snippet.kind() != Snippet.Kind.VAR
                        && shell.status(snippet).isActive();
                if (shell.status(snippet) != Snippet.Status.VALID && !mayResolveLater) {
                    return CompileErrors.describe(shell, snippet, source);
                }
                showsValue = source.equals(blockSources.get(blockSources.size() - 1))
                        && isExpression(snippet)
                        && !source.isStatement();
            }
            for (RecordingExecutionControl.Invocation call : recorder.takeInvocations()) {
                calls.add(new ExecutionPlan.Call(call.type(), call.method(), source.firstLine(), showsValue));
            }
        }
        for (Map.Entry<Snippet, SourceSnippet> known : sources.entrySet()) {
            Snippet.Status status = shell.status(known.getKey());
            if (blockSnippets.contains(known.getKey())
                    && status != Snippet.Status.VALID
                    && status != Snippet.Status.OVERWRITTEN) {
                return CompileErrors.describe(shell, known.getKey(), known.getValue());
            }
        }
        if (blockSnippets.stream().noneMatch(JShellCompiler::isExecutable)) {
            blockSnippets.stream()
                    .flatMap(snippet -> mainCall(snippet).stream())
                    .findFirst()
                    .ifPresent(calls::add);
        }
        return plan(block, calls);
    }

    private List<Snippet> evaluate(SourceSnippet source) {
        List<Snippet> snippets = shell.eval(source.source()).stream()
                .filter(event -> event.causeSnippet() == null)
                .map(SnippetEvent::snippet)
                .distinct()
                .toList();
        snippets.forEach(snippet -> sources.put(snippet, source));
        return snippets;
    }

    private static boolean isExpression(Snippet snippet) {
        return snippet.kind() == Snippet.Kind.EXPRESSION
                || snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
    }

    private static boolean isExecutable(Snippet snippet) {
        return snippet.kind() == Snippet.Kind.STATEMENT || isExpression(snippet);
    }

    private Optional<ExecutionPlan.Call> mainCall(Snippet snippet) {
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
        sources.forEach((snippet, source) -> {
            if (snippet.kind() != Snippet.Kind.IMPORT && shell.status(snippet) != Snippet.Status.REJECTED) {
                origins.add(source, shell.sourceCodeAnalysis().wrapper(snippet));
            }
        });
        return new ExecutionPlan(block.number(), initialRequest.classpath(), classes, origins.origins(), calls);
    }

    @Override
    public void close() {
        shell.close();
    }
}

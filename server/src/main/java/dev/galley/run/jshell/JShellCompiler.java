package dev.galley.run.jshell;

import dev.galley.run.plan.CompileReply;
import dev.galley.run.plan.ExecutionPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;

/** A JShell and the blocks that it has compiled. The same blocks always give the same classes, in any shell. */
final class JShellCompiler implements AutoCloseable {
    private static final Pattern STATIC_MAIN = Pattern.compile("\\bstatic\\s+(?:\\w+\\s+)*?void\\s+main\\s*\\(");
    private static final Pattern INSTANCE_MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\([^)]*\\)[^;{]*\\{");
    private static final int FIRST_JDK_WITH_INSTANCE_MAIN = 25;

    private final CompileRequest initialRequest;
    private final List<CompileRequest.Block> history = new ArrayList<>();
    private @Nullable PageShell openShell;

    /** Creates an empty compiler with the request's classpath and options. */
    JShellCompiler(CompileRequest request) {
        initialRequest = request;
    }

    /** How many of the request's leading blocks this shell has compiled, or -1 if it has compiled any other block. */
    int compiledPrefixLength(CompileRequest request) {
        boolean isPrefix = initialRequest.classpath().equals(request.classpath())
                && initialRequest.classpathDigest().equals(request.classpathDigest())
                && initialRequest.compilerOptions().equals(request.compilerOptions())
                && history.size() <= request.blocks().size()
                && history.equals(request.blocks().subList(0, history.size()));
        return isPrefix ? history.size() : -1;
    }

    /** Compiles the next block. If the block is rejected, the shell must not be used again. */
    CompileReply compile(CompileRequest.Block block) {
        history.add(block);
        if (openShell == null) {
            Optional<CompileReply.Rejected> refusal = PlainJavac.checkOptions(initialRequest);
            if (refusal.isPresent()) {
                return refusal.get();
            }
            openShell = new PageShell(initialRequest);
        }
        try {
            return new BlockCompilation(openShell, block).run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (openShell != null) {
            openShell.close();
        }
    }

    /** Evaluates a block's snippets in order. Where JShell cannot compile a type, a {@link TypeGroup} is tried. */
    private static final class BlockCompilation {
        private final PageShell shell;
        private final CompileRequest.Block block;
        private final CodeText code;
        private final List<SourceSnippet> sources;
        private final List<Snippet> snippets = new ArrayList<>();
        private final List<ExecutionPlan.Call> calls = new ArrayList<>();

        /** The snippets that are not valid yet. A method or class may use what the block declares further down. */
        private final List<Snippet> waiting = new ArrayList<>();

        private final Set<SourceSnippet> grouped = new HashSet<>();
        private final Map<SourceSnippet, CompileReply.Rejected> groupErrors = new HashMap<>();
        private int next;

        BlockCompilation(PageShell shell, CompileRequest.Block block) {
            this.shell = shell;
            this.block = block;
            code = CodeText.of(block.code());
            sources = SourceSnippet.split(block, code, shell.analysis());
        }

        CompileReply run() throws IOException {
            importOwnPackage();
            while (next < sources.size()) {
                SourceSnippet source = sources.get(next++);
                Optional<CompileReply.Rejected> errors = grouped.contains(source) ? Optional.empty() : compile(source);
                if (errors.isPresent()) {
                    return errors.get();
                }
            }
            for (Snippet snippet : List.copyOf(waiting)) {
                tryGroup(snippet);
            }
            Optional<CompileReply.Rejected> errors = checkResolved();
            if (errors.isPresent() || !waiting.isEmpty()) {
                return errors.orElseGet(() -> errorsOf(waiting.get(0)));
            }
            if (snippets.stream()
                    .noneMatch(snippet -> snippet.kind() == Snippet.Kind.STATEMENT || isExpression(snippet))) {
                mainClass().ifPresent(type -> calls.add(new ExecutionPlan.Call(type, "main", 0, false)));
            }
            return shell.takePlan(block, calls);
        }

        /** Lets a whole source file use the other classes of its package without imports. */
        private void importOwnPackage() throws IOException {
            Optional<String> packageName = SourceSnippet.packageOf(code);
            if (packageName.isPresent()) {
                Set<String> names = new HashSet<>(code.words());
                sources.forEach(source -> names.remove(source.typeName()));
                shell.importFromPackage(packageName.get(), names);
            }
        }

        private Optional<CompileReply.Rejected> compile(SourceSnippet source) throws IOException {
            if (source.type().isEmpty()) {
                for (Snippet needed : waitingDeclarationsIn(source)) {
                    tryGroup(needed);
                }
            }
            boolean showsValue = false;
            List<Snippet> evaluated = shell.evaluate(source);
            snippets.addAll(evaluated);
            waiting.addAll(evaluated);
            for (Snippet snippet : evaluated) {
                boolean mayResolveLater = snippet.kind() != Snippet.Kind.VAR
                        && shell.status(snippet).isActive();
                if (shell.status(snippet) != Snippet.Status.VALID && !mayResolveLater && !tryGroup(snippet)) {
                    boolean hasOwnCause = snippet.kind() == Snippet.Kind.TYPE_DECL;
                    return Optional.of(errorsOf(
                            hasOwnCause
                                    ? snippet
                                    : waitingDeclarationsIn(source).stream()
                                            .filter(needed ->
                                                    shell.status(needed) == Snippet.Status.RECOVERABLE_NOT_DEFINED)
                                            .findFirst()
                                            .orElse(snippet)));
                }
                showsValue = next == sources.size() && isExpression(snippet) && !source.isStatement();
            }
            for (RecordingExecutionControl.Invocation call : shell.takeInvocations()) {
                if (!shell.hasClass(call.type())) {
                    return Optional.of(CompileErrors.rejectionAt(
                            source,
                            -1,
                            "JShell cannot compile it",
                            "if it uses a variable declared with var, write out the variable's type"));
                }
                calls.add(new ExecutionPlan.Call(call.type(), call.method(), source.firstLine(), showsValue));
            }
            return checkResolved();
        }

        /** The waiting declarations that the source names. */
        private List<Snippet> waitingDeclarationsIn(SourceSnippet source) {
            Set<String> words = waiting.isEmpty() ? Set.of() : source.code().words();
            return waiting.stream()
                    .filter(snippet ->
                            snippet instanceof DeclarationSnippet declaration && words.contains(declaration.name()))
                    .toList();
        }

        /** Stops waiting for the snippets that have become valid, and returns the errors that JShell overlooks. */
        private Optional<CompileReply.Rejected> checkResolved() throws IOException {
            waiting.removeIf(snippet -> shell.status(snippet) == Snippet.Status.OVERWRITTEN);
            for (Snippet snippet : List.copyOf(waiting)) {
                if (shell.status(snippet) == Snippet.Status.VALID) {
                    waiting.remove(snippet);
                    Optional<CompileReply.Rejected> errors = shell.overlookedErrorsOf(snippet);
                    if (errors.isPresent()) {
                        return errors;
                    }
                }
            }
            return Optional.empty();
        }

        /** If the snippet is a waiting type that JShell may have refused wrongly, has javac compile its group. */
        private boolean tryGroup(Snippet snippet) throws IOException {
            SourceSnippet source = shell.sourceOf(snippet);
            if (source.type().isEmpty()
                    || snippet.kind() != Snippet.Kind.TYPE_DECL
                    || !waiting.contains(snippet)
                    || shell.status(snippet) == Snippet.Status.VALID) {
                return false;
            }
            TypeGroup group = new TypeGroup(
                    source,
                    Stream.concat(
                                    waiting.stream().map(shell::sourceOf),
                                    sources.stream().skip(next))
                            .filter(candidate -> !grouped.contains(candidate))
                            .toList());
            // JShell makes every type public, and then refuses a record whose constructor is not.
            if (group.members().size() == 1
                    && !shell.hasError(snippet, "compiler.err.invalid.canonical.constructor.in.record")) {
                return false;
            }
            Optional<CompileReply.Rejected> errors = shell.declare(group);
            if (errors.isPresent()) {
                group.members().forEach(member -> groupErrors.put(member, errors.get()));
                return false;
            }
            grouped.addAll(group.members());
            waiting.removeIf(member -> grouped.contains(shell.sourceOf(member)));
            return true;
        }

        /** Prefers javac's errors for a group, since JShell's would only say that the other members are missing. */
        private CompileReply.Rejected errorsOf(Snippet snippet) {
            CompileReply.Rejected errors = groupErrors.get(shell.sourceOf(snippet));
            return errors == null ? shell.errorsOf(snippet) : errors;
        }

        /** The class with the block's first static {@code main} method, or else with its first instance one. */
        private Optional<String> mainClass() {
            Map<SourceSnippet, String> classes = new HashMap<>();
            grouped.forEach(member -> classes.put(member, TypeGroup.wrapperName(member) + "$" + member.typeName()));
            for (Snippet snippet : snippets) {
                SourceSnippet source = shell.sourceOf(snippet);
                boolean isMain =
                        snippet instanceof MethodSnippet method && method.name().equals("main");
                if (shell.status(snippet) == Snippet.Status.VALID
                        && (isMain || source.type().isPresent())) {
                    String wrapper = shell.analysis().wrapper(snippet).fullClassName();
                    classes.put(source, isMain ? wrapper : wrapper + "$" + source.typeName());
                }
            }
            List<Pattern> kinds = Runtime.version().feature() >= FIRST_JDK_WITH_INSTANCE_MAIN
                    ? List.of(STATIC_MAIN, INSTANCE_MAIN)
                    : List.of(STATIC_MAIN);
            return kinds.stream()
                    .flatMap(kind -> sources.stream()
                            .filter(classes::containsKey)
                            .filter(source -> source.type()
                                    .map(type -> kind.matcher(source.code().members(type))
                                            .find())
                                    .orElse(true)))
                    .findFirst()
                    .map(classes::get);
        }

        private static boolean isExpression(Snippet snippet) {
            return snippet.kind() == Snippet.Kind.EXPRESSION
                    || snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
        }
    }
}

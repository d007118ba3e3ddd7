package dev.galley.run.jshell;

import dev.galley.run.plan.CompileReply;
import dev.galley.run.plan.ExecutionPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.PersistentSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.VarSnippet;

/** A JShell with what a page has declared so far, including the types that javac compiled in its place. */
final class PageShell implements AutoCloseable {
    private final CompileRequest request;
    private final RecordingExecutionControl recorder = new RecordingExecutionControl(this::holdsVariable);
    private final Map<Snippet, SourceSnippet> sources = new LinkedHashMap<>();
    private final FinalVariables finalVariables = new FinalVariables();
    private final Map<String, byte[]> groupClasses = new HashMap<>();
    private final Map<String, ExecutionPlan.BlockLine> groupOrigins = new HashMap<>();

    /** The imports that no block has written, by simple name. They give way to a block's type of the same name. */
    private final Map<String, Snippet> implicitImports = new HashMap<>();

    private final List<StandardJavaFileManager> fileManagers = new ArrayList<>();
    private final JShell shell;

    /** Creates an empty shell with the request's classpath and options. */
    PageShell(CompileRequest request) {
        this.request = request;
        shell = JShell.builder()
                .executionEngine(recorder, Map.of())
                .compilerOptions(PlainJavac.options(request).toArray(String[]::new))
                .fileManager(files -> {
                    fileManagers.add(files);
                    return PlainJavac.files(files, request, groupClasses, new HashMap<>());
                })
                .build();
    }

    private boolean holdsVariable(String className) {
        return shell.variables()
                .filter(sources::containsKey)
                .anyMatch(variable -> (className + "$")
                        .startsWith(analysis().wrapper(variable).fullClassName() + "$"));
    }

    SourceCodeAnalysis analysis() {
        return shell.sourceCodeAnalysis();
    }

    Snippet.Status status(Snippet snippet) {
        return shell.status(snippet);
    }

    SourceSnippet sourceOf(Snippet snippet) {
        return Optional.ofNullable(sources.get(snippet)).orElseThrow();
    }

    List<Snippet> evaluate(SourceSnippet source) {
        dropImplicitImport(source.typeName());
        List<Snippet> snippets = evaluate(source.source());
        for (Snippet snippet : snippets) {
            sources.put(snippet, source);
            if (snippet instanceof VarSnippet variable) {
                finalVariables.declare(variable, source);
            } else if (snippet instanceof ImportSnippet imported
                    && !imported.fullname().endsWith("*")) {
                dropImplicitImport(imported.name());
                if (source.block().number() == 0 && !imported.isStatic()) {
                    implicitImports.put(imported.name(), snippet);
                }
            }
        }
        return snippets;
    }

    private List<Snippet> evaluate(String source) {
        return shell.eval(source).stream()
                .filter(event -> event.causeSnippet() == null)
                .map(SnippetEvent::snippet)
                .distinct()
                .toList();
    }

    private void importImplicitly(String name, String declaration) {
        dropImplicitImport(name);
        implicitImports.put(name, evaluate(declaration).get(0));
    }

    private void dropImplicitImport(String name) {
        Snippet imported = implicitImports.remove(name);
        if (imported != null && shell.status(imported).isActive()) {
            shell.drop(imported);
        }
    }

    /** Imports the classpath's classes of this package that have one of the names, unless the page has taken the name. */
    void importFromPackage(String packageName, Set<String> names) throws IOException {
        Set<String> found = new TreeSet<>();
        StandardJavaFileManager files = fileManagers.get(0);
        for (JavaFileObject file :
                files.list(StandardLocation.CLASS_PATH, packageName, Set.of(JavaFileObject.Kind.CLASS), false)) {
            found.add(files.inferBinaryName(StandardLocation.CLASS_PATH, file).substring(packageName.length() + 1));
        }
        found.retainAll(names);
        shell.types().forEach(type -> found.remove(type.name()));
        shell.imports().forEach(imported -> found.remove(imported.name()));
        found.forEach(name -> importImplicitly(name, "import " + packageName + "." + name + ";"));
    }

    /** Compiles the group and makes its types known to the shell. If it has errors, the shell stays as it is. */
    Optional<CompileReply.Rejected> declare(TypeGroup group) throws IOException {
        Set<String> names =
                group.members().stream().map(SourceSnippet::typeName).collect(Collectors.toSet());
        try (PlainJavac javac = new PlainJavac(request, recorder.allClasses())) {
            Optional<CompileReply.Rejected> errors =
                    group.compile(javac, importsExcept(names), PlainJavac.failsOnWarnings(request));
            if (errors.isPresent()) {
                return errors;
            }
            groupClasses.putAll(javac.generatedClasses());
            recorder.add(javac.generatedClasses());
        }
        groupOrigins.putAll(group.origins());
        for (SourceSnippet member : group.members()) {
            // The JShell of JDK 25 breaks once a type is dropped or stays rejected. A declaration that waits forever
            // takes the type's place, and is as invisible.
            boolean isKnown = sources.values().stream()
                    .anyMatch(source -> source.typeName().equals(member.typeName()));
            if (isKnown) {
                evaluate("class " + member.typeName() + " extends $Undeclared {}");
            }
        }
        group.members().forEach(member -> importImplicitly(member.typeName(), TypeGroup.importOf(member)));
        return Optional.empty();
    }

    private String importsExcept(Set<String> names) {
        return shell.snippets()
                .filter(snippet -> shell.status(snippet) == Snippet.Status.VALID)
                .filter(snippet -> snippet instanceof PersistentSnippet named
                        && !named.name().isEmpty()
                        && !names.contains(named.name()))
                .map(snippet -> snippet instanceof DeclarationSnippet declaration
                        ? "import static " + analysis().wrapper(snippet).fullClassName() + "." + declaration.name()
                                + ";"
                        : CodeText.of(snippet.source()).text().replaceAll("\\s", " "))
                .collect(Collectors.joining());
    }

    boolean hasError(Snippet snippet, String code) {
        return shell.diagnostics(snippet).anyMatch(error -> error.getCode().equals(code));
    }

    /** False if javac crashed while it generated the class, which JShell does not notice. */
    boolean hasClass(String name) {
        return recorder.allClasses().containsKey(name);
    }

    CompileReply.Rejected errorsOf(Snippet snippet) {
        return CompileErrors.describe(shell, snippet, sourceOf(snippet));
    }

    /** The errors that javac would find in a snippet that JShell calls valid. */
    Optional<CompileReply.Rejected> overlookedErrorsOf(Snippet snippet) throws IOException {
        SourceSnippet source = sourceOf(snippet);
        Optional<CompileReply.Rejected> warnings = PlainJavac.failsOnWarnings(request)
                ? CompileErrors.describeWarnings(shell, snippet, source)
                : Optional.empty();
        if (warnings.isPresent() || !finalVariables.mayBeAssignedIn(source)) {
            return warnings;
        }
        try (PlainJavac javac = new PlainJavac(request, recorder.allClasses())) {
            return finalVariables.check(snippet, source, analysis(), javac);
        }
    }

    List<RecordingExecutionControl.Invocation> takeInvocations() {
        return recorder.takeInvocations();
    }

    /** The plan with the classes that have been compiled since the last plan. */
    ExecutionPlan takePlan(CompileRequest.Block block, List<ExecutionPlan.Call> calls) {
        Map<String, byte[]> classes = recorder.takeClasses();
        SourceMap origins = new SourceMap(classes.keySet());
        sources.forEach((snippet, source) -> {
            if (snippet.kind() != Snippet.Kind.IMPORT && shell.status(snippet) != Snippet.Status.REJECTED) {
                origins.add(source, analysis().wrapper(snippet));
            }
        });
        groupOrigins.putAll(origins.origins());
        ExecutionPlan plan = new ExecutionPlan(block.number(), classes, new HashMap<>(groupOrigins), calls);
        groupOrigins.clear();
        return plan;
    }

    @Override
    public void close() {
        shell.close();
    }
}

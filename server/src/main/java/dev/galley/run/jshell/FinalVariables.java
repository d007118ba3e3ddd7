package dev.galley.run.jshell;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.galley.run.plan.CompileReply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/**
 * Finds assignments to a page's {@code final} variables, whose modifier JShell ignores. A pattern picks out the few
 * snippets that may have one, and javac then tells the variable from a field or local variable of the same name.
 */
final class FinalVariables {
    private static final Pattern ASSIGNED_NAME = Pattern.compile("(?<![.\\p{javaJavaIdentifierPart}])(" + CodeText.NAME
            + ")(?=[\\s)]*+(?:(?:[-+*/%&|^]|<<|>>>?)?=(?!=)|\\+\\+|--))"
            + "|(?:\\+\\+|--)[\\s(]*+(" + CodeText.NAME + ")");

    private final Map<String, VarSnippet> variables = new HashMap<>();

    /** Notes a declaration. A final variable without an initializer is left out, because it needs an assignment. */
    void declare(VarSnippet variable, SourceSnippet source) {
        if (variable.subKind() == Snippet.SubKind.VAR_DECLARATION_WITH_INITIALIZER_SUBKIND
                && source.code().hasModifier("final")) {
            variables.put(variable.name(), variable);
        } else {
            variables.remove(variable.name());
        }
    }

    boolean mayBeAssignedIn(SourceSnippet source) {
        return !variables.isEmpty()
                && ASSIGNED_NAME
                        .matcher(source.code().text())
                        .results()
                        .map(found -> variables.get(found.group(found.group(1) == null ? 2 : 1)))
                        .anyMatch(variable ->
                                variable != null && !variable.source().equals(source.source()));
    }

    /** The errors for the assignments in a snippet that JShell has compiled. */
    Optional<CompileReply.Rejected> check(
            Snippet snippet, SourceSnippet source, SourceCodeAnalysis analysis, PlainJavac javac) throws IOException {
        SourceCodeAnalysis.SnippetWrapper wrapper = analysis.wrapper(snippet);
        JavacTask task = javac.task(wrapper.wrapped());
        CompilationUnitTree file = task.parse().iterator().next();
        task.analyze();
        Trees trees = Trees.instance(task);
        List<CompileReply.Rejected> errors = new ArrayList<>();
        new AssignmentScanner(target -> {
                    Element element = trees.getElement(target);
                    VarSnippet variable = element == null
                            ? null
                            : variables.get(element.getSimpleName().toString());
                    if (element == null || variable == null || variable.equals(snippet)) {
                        return;
                    }
                    if (analysis.wrapper(variable)
                            .fullClassName()
                            .equals(String.valueOf(element.getEnclosingElement()))) {
                        long start = trees.getSourcePositions().getStartPosition(file, target.getLeaf());
                        errors.add(CompileErrors.rejectionAt(
                                source,
                                wrapper.wrappedToSourcePosition((int) start),
                                "cannot assign a value to final variable " + variable.name(),
                                ""));
                    }
                })
                .scan(file, null);
        return CompileErrors.combine(errors);
    }

    /** Reports each simple name that is assigned, incremented or decremented. */
    private static final class AssignmentScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
        private final Consumer<TreePath> targets;

        AssignmentScanner(Consumer<TreePath> targets) {
            this.targets = targets;
        }

        @Override
        public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
            report(tree.getVariable());
            return super.visitAssignment(tree, null);
        }

        @Override
        public @Nullable Void visitCompoundAssignment(CompoundAssignmentTree tree, @Nullable Void unused) {
            report(tree.getVariable());
            return super.visitCompoundAssignment(tree, null);
        }

        @Override
        public @Nullable Void visitUnary(UnaryTree tree, @Nullable Void unused) {
            switch (tree.getKind()) {
                case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
                    report(tree.getExpression());
                default -> {}
            }
            return super.visitUnary(tree, null);
        }

        private void report(ExpressionTree target) {
            if (target instanceof ParenthesizedTree parentheses) {
                report(parentheses.getExpression());
            } else if (target instanceof IdentifierTree) {
                targets.accept(new TreePath(getCurrentPath(), target));
            }
        }
    }
}

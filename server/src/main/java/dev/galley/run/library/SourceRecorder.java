package dev.galley.run.library;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreeScanner;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Listens to javac, and fills in the {@link CompiledSource} of each file. */
final class SourceRecorder implements TaskListener {
    private final Map<URI, CompiledSource> sources;
    private final Supplier<Elements> elements;

    SourceRecorder(Map<URI, CompiledSource> sources, Supplier<Elements> elements) {
        this.sources = sources;
        this.elements = elements;
    }

    @Override
    public void finished(TaskEvent event) {
        CompiledSource source = event.getSourceFile() == null
                ? null
                : sources.get(event.getSourceFile().toUri());
        if (source == null) {
            return;
        }
        TypeElement type = event.getTypeElement();
        if (event.getKind() == TaskEvent.Kind.PARSE) {
            event.getCompilationUnit().accept(new IdentifierScanner(source), source.identifiers());
        } else if (event.getKind() == TaskEvent.Kind.GENERATE) {
            source.classFiles()
                    .add(elements.get().getBinaryName(type).toString().replace('.', '/') + ".class");
        } else if (event.getKind() == TaskEvent.Kind.ANALYZE
                && type != null
                && !type.getSimpleName().contentEquals("package-info")) {
            StringJoiner api = new StringJoiner(" ");
            addToApi(type, api, source.apiParts());
            source.api().put(type.getQualifiedName().toString(), api.toString());
        }
    }

    /** Adds the element and its members to the API of a top-level type, and to the parts of the file's API. */
    private void addToApi(Element element, StringJoiner api, Map<String, List<String>> parts) {
        String description = describe(element);
        if (description.isEmpty()) {
            return;
        }
        api.add(description);
        String part = isUsedOnlyByName(element) ? element.getSimpleName().toString() : CompiledSource.OUTLINE;
        parts.computeIfAbsent(part, key -> new ArrayList<>()).add(element.getEnclosingElement() + description);
        if (element instanceof TypeElement) {
            api.add("{");
            element.getEnclosedElements().forEach(member -> addToApi(member, api, parts));
            api.add("}");
        }
    }

    /**
     * Whether code that uses the member has to name it or extend its class. A lambda uses the methods of its interface
     * without naming them, and so do {@code for} with {@code iterator} and {@code try} with {@code close}.
     */
    private static boolean isUsedOnlyByName(Element element) {
        return element.getKind() == ElementKind.FIELD
                || (element.getKind() == ElementKind.METHOD
                        && element.getEnclosingElement() instanceof TypeElement owner
                        && owner.getKind().isClass()
                        && !Set.of("iterator", "close")
                                .contains(element.getSimpleName().toString()));
    }

    private String describe(Element element) {
        if (element.getModifiers().contains(Modifier.PRIVATE) && !(element instanceof TypeElement)) {
            // Other code cannot use a private field, but the field hides an inherited one of the same name.
            return element instanceof VariableElement ? "<private> <" + element.getSimpleName() + ">" : "";
        }
        StringJoiner api = new StringJoiner(" ");
        add(api, element.getKind(), element.getModifiers(), element.getSimpleName(), element.asType());
        add(api, element.getAnnotationMirrors(), elements.get().isDeprecated(element));
        if (element instanceof Parameterizable generic) {
            generic.getTypeParameters().forEach(parameter -> add(api, parameter, parameter.getBounds()));
        }
        if (element instanceof VariableElement field) {
            add(api, field.getConstantValue());
        } else if (element instanceof ExecutableElement method) {
            add(api, method.getReturnType(), method.getThrownTypes(), method.isVarArgs(), method.getDefaultValue());
        } else if (element instanceof TypeElement type) {
            add(api, type.getSuperclass(), type.getInterfaces(), type.getPermittedSubclasses());
        }
        return api.toString();
    }

    private static void add(StringJoiner api, @Nullable Object... parts) {
        Stream.of(parts).forEach(part -> api.add(part == null ? "-" : "<" + part + ">"));
    }

    private static final class IdentifierScanner extends TreeScanner<@Nullable Void, Set<String>> {
        private final CompiledSource source;

        IdentifierScanner(CompiledSource source) {
            this.source = source;
        }

        @Override
        public @Nullable Void visitClass(ClassTree tree, Set<String> names) {
            source.typeNames().add(tree.getSimpleName().toString());
            scan(tree.getExtendsClause(), source.supertypeNames());
            scan(tree.getImplementsClause(), source.supertypeNames());
            return super.visitClass(tree, names);
        }

        @Override
        public @Nullable Void visitNewClass(NewClassTree tree, Set<String> names) {
            if (tree.getClassBody() != null) {
                scan(tree.getIdentifier(), source.supertypeNames());
            }
            return super.visitNewClass(tree, names);
        }

        @Override
        public @Nullable Void visitIdentifier(IdentifierTree tree, Set<String> names) {
            names.add(tree.getName().toString());
            return null;
        }

        @Override
        public @Nullable Void visitMemberSelect(MemberSelectTree tree, Set<String> names) {
            names.add(tree.getIdentifier().toString());
            return super.visitMemberSelect(tree, names);
        }
    }
}

package dev.galley.run.jshell;

import dev.galley.run.plan.CompileReply;
import dev.galley.run.plan.ExecutionPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;

/**
 * Types of one block that need each other, such as a sealed interface and its records. JShell compiles one declaration
 * at a time and refuses many such types, so javac compiles them as one file. Each type lies in a class of its own
 * that is named like JShell's wrapper classes, which lets a later block declare the same name again.
 */
final class TypeGroup {
    private static final Pattern SUPERTYPES = Pattern.compile("\\b(?:extends|implements)\\b[^{;]*+");
    private static final Pattern MEMBER_MODIFIER = Pattern.compile("\\b(?:private|protected|static)\\b");
    private static final Pattern WRAPPER_IN_MESSAGE = Pattern.compile("(?:REPL\\.)?\\$JShell\\$\\w+\\.?");

    private final List<SourceSnippet> members = new ArrayList<>();

    /** The members by their position in the file. */
    private final NavigableMap<Long, SourceSnippet> positions = new TreeMap<>();

    private final Map<String, ExecutionPlan.BlockLine> origins = new HashMap<>();

    /** Collects {@code first}, the candidates that it uses, and the subtypes of what is sealed, at any distance. */
    TypeGroup(SourceSnippet first, List<SourceSnippet> candidates) {
        Map<String, SourceSnippet> others = new LinkedHashMap<>();
        candidates.forEach(candidate -> others.putIfAbsent(candidate.typeName(), candidate));
        others.remove("");
        others.remove(first.typeName());
        Map<String, List<String>> subtypes = new HashMap<>();
        others.forEach((name, other) -> supertypeWords(other)
                .forEach(word ->
                        subtypes.computeIfAbsent(word, key -> new ArrayList<>()).add(name)));
        members.add(first);
        for (int i = 0; i < members.size(); i++) {
            SourceSnippet member = members.get(i);
            List<String> needed = new ArrayList<>(member.code().words());
            if (member.code().hasModifier("sealed")) {
                needed.addAll(subtypes.getOrDefault(member.typeName(), List.of()));
            }
            needed.forEach(name -> Optional.ofNullable(others.remove(name)).ifPresent(members::add));
        }
        members.sort(Comparator.comparingInt(SourceSnippet::offset));
    }

    private static Set<String> supertypeWords(SourceSnippet type) {
        return new CodeText(SUPERTYPES
                        .matcher(type.code().text())
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.joining(" ")))
                .words();
    }

    List<SourceSnippet> members() {
        return members;
    }

    /** The full name of the class around a member. */
    static String wrapperName(SourceSnippet member) {
        return PlainJavac.PACKAGE + "." + simpleWrapperName(member);
    }

    private static String simpleWrapperName(SourceSnippet member) {
        return "$JShell$0_" + member.block().number() + "_" + member.offset();
    }

    static String importOf(SourceSnippet member) {
        return "import static " + wrapperName(member) + "." + member.typeName() + ";";
    }

    /** The lines of the block for the lines of the compiled classes. */
    Map<String, ExecutionPlan.BlockLine> origins() {
        return origins;
    }

    /**
     * Compiles the members, and returns their errors if they have any.
     *
     * @param imports one line of import declarations for everything else that the members may use
     */
    Optional<CompileReply.Rejected> compile(PlainJavac javac, String imports, boolean failsOnWarnings)
            throws IOException {
        String file = writeFile(imports);
        javac.task(file).generate();
        return CompileErrors.combine(javac.diagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR
                        || (failsOnWarnings
                                && found.getKind() != Diagnostic.Kind.NOTE
                                && positions.floorKey(found.getPosition()) != null))
                .map(found -> describe(found, file))
                .toList());
    }

    private String writeFile(String imports) {
        StringBuilder file = new StringBuilder("package " + PlainJavac.PACKAGE + ";" + imports);
        members.forEach(member -> file.append(importOf(member)));
        int fileLine = 1;
        for (SourceSnippet member : members) {
            // JShell checks an import from another package. The public method lets it accept the import of a type
            // that is not public.
            file.append("\npublic class %1$s { public static void %2$s(%1$s unused) {} static "
                    .formatted(simpleWrapperName(member), member.typeName()));
            int start = file.length();
            positions.put((long) start, member);
            file.append(member.source()).append('}');
            MEMBER_MODIFIER
                    .matcher(member.code().text())
                    .region(0, member.code().modifiersEnd(0))
                    .results()
                    .forEach(found -> file.replace(
                            start + found.start(),
                            start + found.end(),
                            " ".repeat(found.group().length())));
            int blockLine = member.line(0);
            for (long left = member.source().lines().count(); left > 0; left--) {
                origins.put(
                        wrapperName(member) + ":" + ++fileLine,
                        new ExecutionPlan.BlockLine(member.block().number(), blockLine++));
            }
        }
        return file.toString();
    }

    private CompileReply.Rejected describe(Diagnostic<?> error, String file) {
        Map.Entry<Long, SourceSnippet> member = positions.floorEntry(error.getPosition());
        return CompileErrors.rejectionAt(
                member == null ? members.get(0) : member.getValue(),
                member == null ? -1 : error.getPosition() - member.getKey(),
                WRAPPER_IN_MESSAGE.matcher(error.getMessage(Locale.ROOT)).replaceAll(""),
                CompileErrors.hint(error.getCode(), file, error.getStartPosition(), error.getEndPosition()));
    }
}

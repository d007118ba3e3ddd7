package dev.galley.run.jshell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.SourceCodeAnalysis;

/**
 * One declaration, statement or expression of a block, which is the unit that JShell evaluates.
 *
 * @param offset the index in the block's code at which the snippet starts
 * @param type what the snippet declares, if that is a type
 */
record SourceSnippet(
        CompileRequest.Block block, int offset, String source, CodeText code, Optional<CodeText.TypeDeclaration> type) {
    private static final Pattern PACKAGE = Pattern.compile("\\s*+package\\s++([\\p{javaJavaIdentifierPart}.]++)\\s*+;");
    private static final Pattern IMPORT = Pattern.compile("\\s*+import\\s[^;]*+;");
    private static final Pattern SEMICOLON = Pattern.compile("\\s*+;");

    /** The expressions that Java allows as statements: calls, {@code new}, increments, decrements and assignments. */
    private static final Pattern STATEMENT = Pattern.compile("(?s)(?:.*[)}]\\s*|.*(?:\\+\\+|--|[^=!<>]=[^=]).*);");

    private static SourceSnippet of(CompileRequest.Block block, int offset, String source) {
        CodeText code = CodeText.of(source);
        return new SourceSnippet(block, offset, source, code, code.typeAt(0));
    }

    /** The package that a whole source file declares. */
    static Optional<String> packageOf(CodeText code) {
        Matcher declaration = PACKAGE.matcher(code.text());
        return declaration.lookingAt() ? Optional.of(declaration.group(1)) : Optional.empty();
    }

    /**
     * Splits a block into snippets. A package declaration is dropped, so that a whole source file can be a block.
     *
     * @param code the block's code
     */
    static List<SourceSnippet> split(CompileRequest.Block block, CodeText code, SourceCodeAnalysis analysis) {
        List<SourceSnippet> snippets = new ArrayList<>();
        int offset = endOf(PACKAGE, code, 0);
        while (offset < block.code().length()) {
            int importEnd = endOf(IMPORT, code, offset);
            Optional<CodeText.TypeDeclaration> type = code.typeAt(offset);
            if (importEnd > offset) {
                // JShell repeats each import above all later code. A line break in it would move the lines of a class
                // that is compiled again, and JShell would then reset the variables of that class.
                String line = code.text().substring(offset, importEnd).replaceAll("\\s", " ");
                snippets.add(of(block, offset, line));
                offset = importEnd;
            } else if (type.isPresent()) {
                // JShell does not find the end of every sealed type.
                int end = type.get().end();
                snippets.add(of(block, offset, block.code().substring(offset, end)));
                offset = endOf(SEMICOLON, code, end);
            } else {
                String rest = block.code().substring(offset);
                SourceCodeAnalysis.CompletionInfo next = analysis.analyzeCompletion(rest);
                if (next.completeness() == SourceCodeAnalysis.Completeness.EMPTY) {
                    break;
                }
                boolean takesRest =
                        !next.completeness().isComplete() || next.remaining().length() >= rest.length();
                snippets.add(of(block, offset, takesRest ? rest : next.source()));
                offset = block.code().length()
                        - (takesRest ? 0 : next.remaining().length());
            }
        }
        return snippets;
    }

    /** The end of the match at this position, or the position itself if nothing matches there. */
    private static int endOf(Pattern pattern, CodeText code, int start) {
        Matcher found = pattern.matcher(code.text()).region(start, code.text().length());
        return found.lookingAt() ? found.end() : start;
    }

    /** The name of the type that the snippet declares, or empty. */
    String typeName() {
        return type.map(CodeText.TypeDeclaration::name).orElse("");
    }

    /** For an expression: whether it is written as a statement, as {@code list.add(1);} is. */
    boolean isStatement() {
        String text = code.text().strip();
        return text.endsWith(";") && STATEMENT.matcher(text).matches();
    }

    /** The line of the block that holds this position of the source. */
    int line(long position) {
        return 1
                + (int) block.code()
                        .substring(0, index(position))
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
    }

    int firstLine() {
        return line(source.length() - source.stripLeading().length());
    }

    /** The line of code, and under it a caret at this position. */
    String excerpt(long position) {
        String code = block.code();
        int index = index(position);
        int start = code.lastIndexOf('\n', index - 1) + 1;
        int end = code.indexOf('\n', index);
        return code.substring(start, end < 0 ? code.length() : end) + "\n"
                + code.substring(start, index).replaceAll("[^\t]", " ") + "^\n";
    }

    private int index(long position) {
        long index =
                offset + (position < 0 ? source.length() - source.stripLeading().length() : position);
        return (int) Math.min(index, block.code().stripTrailing().length());
    }
}

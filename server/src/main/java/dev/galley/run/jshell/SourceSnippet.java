package dev.galley.run.jshell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.SourceCodeAnalysis;

/**
 * One declaration, statement or expression of a block, which is the unit that JShell evaluates.
 *
 * @param offset the index in the block's code at which the snippet starts
 */
record SourceSnippet(CompileRequest.Block block, int offset, String source) {
    private static final String COMMENT = "//[^\\n]*+|/\\*(?s:.*?)\\*/";
    private static final Pattern PACKAGE = Pattern.compile("(?:\\s++|" + COMMENT + ")*+package\\s+[\\w.]+\\s*;");
    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
            COMMENT + "|\"\"\"(?s:.*?)(?<!\\\\)\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'");

    /** The expressions that Java allows as statements: calls, {@code new}, increments, decrements and assignments. */
    private static final Pattern STATEMENT = Pattern.compile("(?s)(?:.*[)}]\\s*|.*(?:\\+\\+|--|[^=!<>]=[^=]).*);");

    /** Splits a block into snippets. A package declaration is dropped, so that a whole source file can be a block. */
    static List<SourceSnippet> split(CompileRequest.Block block, SourceCodeAnalysis analysis) {
        List<SourceSnippet> snippets = new ArrayList<>();
        Matcher declaration = PACKAGE.matcher(block.code());
        String rest = block.code().substring(declaration.lookingAt() ? declaration.end() : 0);
        while (!rest.isBlank()) {
            int offset = block.code().length() - rest.length();
            SourceCodeAnalysis.CompletionInfo next = analysis.analyzeCompletion(rest);
            SourceCodeAnalysis.Completeness completeness = next.completeness();
            if (completeness == SourceCodeAnalysis.Completeness.EMPTY) {
                break;
            }
            boolean takesRest = !completeness.isComplete() || next.remaining().length() >= rest.length();
            String source = takesRest ? rest : next.source();
            snippets.add(new SourceSnippet(block, offset, source));
            rest = takesRest ? "" : next.remaining();
        }
        return snippets;
    }

    /** For an expression: whether it is written as a statement, as {@code list.add(1);} is. */
    boolean isStatement() {
        String code = COMMENT_OR_LITERAL.matcher(source).replaceAll(" ").strip();
        return code.endsWith(";") && STATEMENT.matcher(code).matches();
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

package dev.galley.run.jshell;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Java code in which comments and the contents of literals are spaces, so that a pattern finds only code. Positions and
 * lines are those of the source. Unlike a parser, the class costs almost nothing and accepts half-typed code.
 */
record CodeText(String text) {
    static final String NAME = "\\p{javaJavaIdentifierPart}++";

    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile("(?s)//[^\\n]*+|/\\*.*?\\*/"
            + "|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\""
            + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'");
    private static final Pattern WORD = Pattern.compile(NAME);
    private static final Pattern ANNOTATION_OR_MODIFIER =
            Pattern.compile("\\s*+(?:@(?!interface\\b)" + NAME + "(?:\\." + NAME + ")*+\\s*+"
                    + "|(?:public|protected|private|static|abstract|final|strictfp|sealed|non-sealed)\\s++"
                    + "|(?:volatile|transient)\\s++)");
    private static final Pattern TYPE_NAME =
            Pattern.compile("\\s*+(?:class|@?interface|enum|record)\\s++(" + NAME + ")");

    /** A class, interface, enum or record whose body lies between {@code bodyStart} and {@code end}. */
    record TypeDeclaration(String name, int bodyStart, int end) {}

    static CodeText of(String source) {
        StringBuilder text = new StringBuilder(source);
        Matcher found = COMMENT_OR_LITERAL.matcher(source);
        while (found.find()) {
            int quote = source.charAt(found.start()) == '/' ? 0 : 1;
            for (int i = found.start() + quote; i < found.end() - quote; i++) {
                text.setCharAt(i, source.charAt(i) == '\n' ? '\n' : ' ');
            }
        }
        return new CodeText(text.toString());
    }

    Set<String> words() {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /** Whether the declaration at the start of the text has this modifier. */
    boolean hasModifier(String modifier) {
        return new CodeText(text.substring(0, modifiersEnd(0))).words().contains(modifier);
    }

    /** The position after the annotations and modifiers that start at {@code start}. */
    int modifiersEnd(int start) {
        Matcher modifier = ANNOTATION_OR_MODIFIER.matcher(text);
        int end = start;
        while (modifier.region(end, text.length()).lookingAt()) {
            end = modifier.end();
            if (text.startsWith("(", end)) {
                end = Math.max(end, after(end, '(', ')'));
            }
        }
        return end;
    }

    /** The complete type declaration that starts at this position. */
    Optional<TypeDeclaration> typeAt(int start) {
        Matcher name = TYPE_NAME.matcher(text).region(modifiersEnd(start), text.length());
        if (!name.lookingAt()) {
            return Optional.empty();
        }
        int at = name.end();
        while (at >= 0 && at < text.length() && "{;".indexOf(text.charAt(at)) < 0) {
            at = text.charAt(at) == '(' ? after(at, '(', ')') : at + 1;
        }
        int end = text.startsWith("{", at) ? after(at, '{', '}') : -1;
        return end < 0 ? Optional.empty() : Optional.of(new TypeDeclaration(name.group(1), at + 1, end));
    }

    /** The members of a type, with each of their bodies emptied to a pair of braces. */
    String members(TypeDeclaration type) {
        StringBuilder members = new StringBuilder();
        int at = type.bodyStart();
        while (at < type.end()) {
            boolean opensBody = text.charAt(at) == '{';
            members.append(opensBody ? "{}" : text.charAt(at));
            at = opensBody ? after(at, '{', '}') : at + 1;
        }
        return members.toString();
    }

    /** The position after the bracket that closes the bracket at {@code start}, or -1. */
    private int after(int start, char open, char close) {
        int depth = 0;
        for (int at = start; at < text.length(); at++) {
            if (text.charAt(at) == open) {
                depth++;
            } else if (text.charAt(at) == close && --depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }
}

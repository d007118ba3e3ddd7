package dev.galley.format.nimibook.syntax;

import dev.galley.diagnostic.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Evaluates the string expressions whose value is known without running Nim: literals, names that {@code let} or {@code
 * const} bound to a known string, {@code &}, {@code fmt} over such names, {@code dedent}, {@code unindent}, {@code
 * strip} and {@code readFile}.
 */
public final class ConstantEvaluator {
    /** nimib's string prefixes, as in {@code hlMd"…"}, which tell an editor how to highlight and change no text. */
    public static final Set<String> HIGHLIGHT_PREFIXES =
            Set.of("md", "hlmd", "hlhtml", "hlpy", "hlnim", "hljs", "hlcss");

    /** The highlighting prefixes that also interpolate {@code {name}} fields, as {@code fmt} does. */
    public static final Set<String> FORMATTING_PREFIXES =
            Set.of("fmd", "hlmdf", "hlhtmlf", "hlpyf", "hlnimf", "hljsf", "hlcssf");

    private static final int MAX_NESTING = 32;

    private final Function<String, Optional<String>> fileReader;
    private final Map<String, String> constants = new HashMap<>();

    /** Limits the total work, so that a string that doubles on every line is left for Nim to evaluate. */
    private long remainingCharacters = Limits.MAX_PAGE_CHARACTERS;

    private static final class NotConstantException extends Exception {
        private static final long serialVersionUID = 1L;

        NotConstantException() {
            super(null, null, false, false);
        }
    }

    /** @param fileReader returns the text of a file that the code names, if the file can be read */
    public ConstantEvaluator(Function<String, Optional<String>> fileReader) {
        this.fileReader = fileReader;
    }

    /** Remembers what a {@code let} or {@code const} statement defines. */
    public void recordConstants(NimStatement statement) {
        if (statement.has(0, "let") || statement.has(0, "const")) {
            for (NimStatement definition : statement.after(0).children()) {
                int equals = definition.indexOf("=");
                if (equals > 0 && definition.tokens().get(0).isName()) {
                    evaluateString(definition.after(equals))
                            .ifPresent(text ->
                                    constants.put(definition.tokens().get(0).value(), text));
                }
            }
        }
    }

    /** The value of {@code expression}, or empty if only Nim can evaluate it. */
    public Optional<String> evaluateString(NimStatement expression) {
        try {
            ExpressionParser parser = new ExpressionParser(expression);
            String text = parser.concatenation(0);
            return parser.position == expression.tokens().size() ? Optional.of(text) : Optional.empty();
        } catch (NotConstantException e) {
            return Optional.empty();
        }
    }

    /** The value of {@code readFile(name)}, if the file can be read within the limit on characters. */
    public Optional<String> readFile(String name) {
        try {
            return Optional.of(apply("readfile", name));
        } catch (NotConstantException e) {
            return Optional.empty();
        }
    }

    public static Optional<Boolean> evaluateBoolean(NimStatement expression) {
        boolean yes = expression.has(0, "true") || expression.has(0, "on");
        boolean no = expression.has(0, "false") || expression.has(0, "off");
        return expression.tokens().size() == 1 && (yes || no) ? Optional.of(yes) : Optional.empty();
    }

    private final class ExpressionParser {
        private final NimStatement expression;
        private int position;

        ExpressionParser(NimStatement expression) {
            this.expression = expression;
        }

        String concatenation(int depth) throws NotConstantException {
            StringBuilder text = new StringBuilder();
            do {
                text.append(term(depth));
            } while (accept("&"));
            return text.toString();
        }

        private String term(int depth) throws NotConstantException {
            String text = primary(depth);
            while (accept(".")) {
                text = apply(next().value(), text);
                if (accept("(") && !accept(")")) {
                    throw new NotConstantException();
                }
            }
            return text;
        }

        private String primary(int depth) throws NotConstantException {
            NimToken token = next();
            if (depth > MAX_NESTING) {
                throw new NotConstantException();
            } else if (token.isString()) {
                return token.value();
            } else if (token.is("&")) {
                return format(primary(depth + 1));
            } else if (token.is("(")) {
                String text = concatenation(depth + 1);
                if (accept(")")) {
                    return text;
                }
            } else if (token.isName()
                    && (constants.containsKey(token.value())
                            || position == expression.tokens().size())) {
                return valueOf(token.value());
            } else if (token.isName()) {
                boolean adjacent = expression.tokens().get(position).touchesPrevious();
                return apply(token.value(), adjacent ? primary(depth + 1) : concatenation(depth + 1));
            }
            throw new NotConstantException();
        }

        private NimToken next() throws NotConstantException {
            if (position == expression.tokens().size()) {
                throw new NotConstantException();
            }
            return expression.tokens().get(position++);
        }

        private boolean accept(String symbol) {
            boolean matches = expression.has(position, symbol);
            position += matches ? 1 : 0;
            return matches;
        }
    }

    private String apply(String function, String text) throws NotConstantException {
        charge(text);
        return switch (FORMATTING_PREFIXES.contains(function) ? "fmt" : function) {
            case "fmt" -> format(text);
            case "strip" -> text.strip();
            case "dedent" ->
                outdent(
                        text,
                        text.lines()
                                .filter(line -> !line.isBlank())
                                .mapToInt(ConstantEvaluator::indent)
                                .min()
                                .orElse(0));
            case "unindent" -> outdent(text, Integer.MAX_VALUE);
            case "readfile" -> charge(fileReader.apply(text).orElseThrow(NotConstantException::new));
            default ->
                Optional.of(text)
                        .filter(same -> HIGHLIGHT_PREFIXES.contains(function))
                        .orElseThrow(NotConstantException::new);
        };
    }

    private String format(String pattern) throws NotConstantException {
        StringBuilder text = new StringBuilder();
        int position = 0;
        while (position < pattern.length()) {
            char c = pattern.charAt(position);
            if (pattern.startsWith("{{", position) || pattern.startsWith("}}", position)) {
                text.append(c);
                position += 2;
            } else if (c == '{') {
                int close = Math.max(position + 1, pattern.indexOf('}', position));
                text.append(valueOf(NimToken.normalizeName(
                        pattern.substring(position + 1, close).strip())));
                position = close + 1;
            } else {
                text.append(c);
                position++;
            }
        }
        return text.toString();
    }

    private String valueOf(String name) throws NotConstantException {
        return charge(Optional.ofNullable(constants.get(name)).orElseThrow(NotConstantException::new));
    }

    /** Counts {@code text} against the limit on characters, and returns it. */
    private String charge(String text) throws NotConstantException {
        remainingCharacters -= text.length();
        if (remainingCharacters < 0) {
            throw new NotConstantException();
        }
        return text;
    }

    private static String outdent(String text, int maxSpaces) {
        return text.lines()
                .map(line -> line.substring(Math.min(maxSpaces, indent(line))))
                .collect(Collectors.joining("\n", "", text.endsWith("\n") ? "\n" : ""));
    }

    private static int indent(String line) {
        return (int) line.chars().takeWhile(c -> c == ' ').count();
    }
}

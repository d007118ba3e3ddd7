package dev.galley.format.nimibook.syntax;

import dev.galley.diagnostic.Limits;
import dev.galley.support.FileNames;
import dev.galley.support.RelativePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the string expressions whose value is known without running Nim: literals, names that {@code let} or {@code
 * const} bound to a known string, {@code &}, {@code fmt} over such names, and the {@link StringFunctions}.
 */
public final class ConstantEvaluator {
    /** The name to {@link #define} as the file that holds the code. */
    public static final String SOURCE_FILE = "currentsourcepath";

    /** The name to {@link #define} as the file that calls the template which holds the code. */
    public static final String CALLER_FILE = "instantiationinfo";

    /** nimib's string prefixes that interpolate {@code {name}} fields, as {@code fmt} does. */
    private static final Set<String> FORMATTING_PREFIXES =
            Set.of("fmt", "fmd", "hlmdf", "hlhtmlf", "hlpyf", "hlnimf", "hljsf", "hlcssf");

    /** The arguments with which {@code instantiationInfo} gives the whole path of the caller's file. */
    private static final Pattern CALLER_ARGUMENTS = Pattern.compile("(?:index=)?-1,(?:fullpaths=)?true|fullpaths=true");

    private static final int MAX_NESTING = 32;

    private final Function<String, Optional<String>> fileReader;
    private final @Nullable ConstantEvaluator outer;

    /** A name whose value is not known is present too, because it hides the same name in an outer scope. */
    private final Map<String, Optional<String>> values = new HashMap<>();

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
        this(fileReader, null);
    }

    private ConstantEvaluator(Function<String, Optional<String>> fileReader, @Nullable ConstantEvaluator outer) {
        this.fileReader = fileReader;
        this.outer = outer;
    }

    /** An evaluator for a scope inside this one. */
    public ConstantEvaluator nested() {
        return new ConstantEvaluator(fileReader, this);
    }

    /** Gives a value to a normalized name, or to a field of nimib's document such as {@code nb.srcdir} */
    public void define(String name, String value) {
        values.put(name, Optional.of(value));
    }

    /** Remembers what a statement declares, and returns whether it is a section of known strings and nothing else. */
    public boolean recordConstants(NimStatement statement) {
        List<String> names = statement.declaredNames();
        names.forEach(name -> values.put(name, Optional.empty()));
        if (!statement.startsWithAny("let", "const")) {
            return false;
        }
        for (NimStatement definition : statement.after(0).children()) {
            // A pragma such as strdefine lets the compiler's options change the value.
            int equals = definition.indexOf("=");
            if (equals > 0
                    && definition.tokens().get(0).isName()
                    && !definition.slice(0, equals).mentions("{")) {
                values.put(definition.tokens().get(0).value(), evaluateString(definition.after(equals)));
            }
        }
        return !names.isEmpty() && names.stream().allMatch(name -> lookUp(name).isPresent());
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
                String path = term(depth);
                while (accept("/")) {
                    path = charge(path + "/" + term(depth));
                }
                text.append(path);
            } while (accept("&"));
            return text.toString();
        }

        private String term(int depth) throws NotConstantException {
            String text = primary(depth);
            while (accept(".")) {
                String function = next().value();
                if (function.equals("changefileext") && accept("(")) {
                    text = charge(FileNames.withoutExtension(text) + "."
                            + parenthesized(depth).replaceFirst("^\\.", ""));
                } else {
                    text = apply(function, text);
                    skipEmptyArguments();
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
            } else if (token.is("$")) {
                return primary(depth + 1);
            } else if (token.is("(")) {
                return parenthesized(depth);
            } else if (token.is("joinpath") && accept("(")) {
                String folder = concatenation(depth + 1);
                return accept(",") ? charge(folder + "/" + parenthesized(depth)) : valueOf("");
            } else if (token.is("nb") && accept(".")) {
                return valueOf("nb." + next().value());
            } else if (token.is(CALLER_FILE) && accept("(")) {
                StringBuilder arguments = new StringBuilder();
                while (!accept(")")) {
                    arguments.append(next().value());
                }
                return valueOf(CALLER_ARGUMENTS.matcher(arguments).matches() ? CALLER_FILE : "");
            } else if (token.isName()
                    && (lookUp(token.value()).isPresent()
                            || position == expression.tokens().size())) {
                skipEmptyArguments();
                return valueOf(token.value());
            } else if (token.isName()) {
                boolean adjacent = expression.tokens().get(position).touchesPrevious();
                return apply(token.value(), adjacent ? primary(depth + 1) : concatenation(depth + 1));
            }
            throw new NotConstantException();
        }

        /** The rest of an expression whose opening parenthesis has been read. */
        private String parenthesized(int depth) throws NotConstantException {
            String text = concatenation(depth + 1);
            if (!accept(")")) {
                throw new NotConstantException();
            }
            return text;
        }

        private void skipEmptyArguments() throws NotConstantException {
            if (accept("(") && !accept(")")) {
                throw new NotConstantException();
            }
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
        if (FORMATTING_PREFIXES.contains(function)) {
            return format(text);
        }
        Optional<String> result = switch (function) {
            case "readfile" -> fileReader.apply(text);
            case "staticread", "slurp" ->
                fileReader.apply(text.startsWith("/") ? text : RelativePaths.folder(valueOf(SOURCE_FILE)) + text);
            default -> StringFunctions.apply(function, text);
        };
        return charge(result.orElseThrow(NotConstantException::new));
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
        return charge(lookUp(name).orElseThrow(NotConstantException::new));
    }

    private Optional<String> lookUp(String name) {
        return values.containsKey(name) || outer == null
                ? values.getOrDefault(name, Optional.empty())
                : outer.lookUp(name);
    }

    /** Counts {@code text} against the limit on characters, and returns it. */
    private String charge(String text) throws NotConstantException {
        if (outer != null) {
            return outer.charge(text);
        }
        remainingCharacters -= text.length();
        if (remainingCharacters < 0) {
            throw new NotConstantException();
        }
        return text;
    }
}

package dev.galley.nimibook.nim;

import dev.galley.diagnostic.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Works out the texts that are known without running Nim: literals, names that {@code let} or {@code const} gave one,
 * {@code &}, {@code fmt} over such names, {@code dedent}, {@code unindent}, {@code strip} and {@code readFile}.
 */
public final class ConstantEvaluator {
    /** nimib's marks for editors, which return their text as it is. */
    public static final Set<String> MARKS = Set.of("md", "hlmd", "hlhtml", "hlpy", "hlnim", "hljs", "hlcss");

    /** Those that also fill in its braces. */
    public static final Set<String> FORMATTING_MARKS =
            Set.of("fmd", "hlmdf", "hlhtmlf", "hlpyf", "hlnimf", "hljsf", "hlcssf");

    private static final int NESTING = 32;

    private final Function<String, Optional<String>> files;
    private final Map<String, String> names = new HashMap<>();

    /** Characters still to be spent, so that a text which doubles on every line is left to Nim. */
    private long budget = Limits.MAX_PAGE_CHARACTERS;

    private static final class UnknownException extends Exception {
        private static final long serialVersionUID = 1L;

        UnknownException() {
            super(null, null, false, false);
        }
    }

    /** @param files the text of a file that the code names */
    public ConstantEvaluator(Function<String, Optional<String>> files) {
        this.files = files;
    }

    /** Remembers what a {@code let} or {@code const} statement defines. */
    public void learn(NimStatement statement) {
        if (statement.has(0, "let") || statement.has(0, "const")) {
            for (NimStatement definition : statement.after(0).children()) {
                int equals = definition.find("=");
                if (equals > 0 && definition.tokens().get(0).isName()) {
                    text(definition.after(equals))
                            .ifPresent(
                                    text -> names.put(definition.tokens().get(0).value(), text));
                }
            }
        }
    }

    public Optional<String> text(NimStatement expression) {
        try {
            Reader reader = new Reader(expression);
            String text = reader.joined(0);
            return reader.at == expression.tokens().size() ? Optional.of(text) : Optional.empty();
        } catch (UnknownException e) {
            return Optional.empty();
        }
    }

    /** What {@code readFile(name)} gives. */
    public Optional<String> file(String name) {
        try {
            return Optional.of(apply("readfile", name));
        } catch (UnknownException e) {
            return Optional.empty();
        }
    }

    public static Optional<Boolean> flag(NimStatement expression) {
        boolean yes = expression.has(0, "true") || expression.has(0, "on");
        boolean no = expression.has(0, "false") || expression.has(0, "off");
        return expression.tokens().size() == 1 && (yes || no) ? Optional.of(yes) : Optional.empty();
    }

    private final class Reader {
        private final NimStatement expression;
        private int at;

        Reader(NimStatement expression) {
            this.expression = expression;
        }

        String joined(int depth) throws UnknownException {
            StringBuilder text = new StringBuilder();
            do {
                text.append(term(depth));
            } while (take("&"));
            return text.toString();
        }

        private String term(int depth) throws UnknownException {
            String text = primary(depth);
            while (take(".")) {
                text = apply(next().value(), text);
                if (take("(") && !take(")")) {
                    throw new UnknownException();
                }
            }
            return text;
        }

        private String primary(int depth) throws UnknownException {
            NimToken token = next();
            if (depth > NESTING) {
                throw new UnknownException();
            } else if (token.isString()) {
                return token.value();
            } else if (token.is("&")) {
                return format(primary(depth + 1));
            } else if (token.is("(")) {
                String text = joined(depth + 1);
                if (take(")")) {
                    return text;
                }
            } else if (token.isName()
                    && (names.containsKey(token.value())
                            || at == expression.tokens().size())) {
                return named(token.value());
            } else if (token.isName()) {
                boolean tight = expression.tokens().get(at).touchesPrevious();
                return apply(token.value(), tight ? primary(depth + 1) : joined(depth + 1));
            }
            throw new UnknownException();
        }

        private NimToken next() throws UnknownException {
            if (at == expression.tokens().size()) {
                throw new UnknownException();
            }
            return expression.tokens().get(at++);
        }

        private boolean take(String symbol) {
            boolean there = expression.has(at, symbol);
            at += there ? 1 : 0;
            return there;
        }
    }

    private String apply(String function, String text) throws UnknownException {
        spend(text);
        return switch (FORMATTING_MARKS.contains(function) ? "fmt" : function) {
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
            case "readfile" -> spend(files.apply(text).orElseThrow(UnknownException::new));
            default ->
                Optional.of(text).filter(same -> MARKS.contains(function)).orElseThrow(UnknownException::new);
        };
    }

    private String format(String pattern) throws UnknownException {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (pattern.startsWith("{{", at) || pattern.startsWith("}}", at)) {
                text.append(c);
                at += 2;
            } else if (c == '{') {
                int close = Math.max(at + 1, pattern.indexOf('}', at));
                text.append(
                        named(NimToken.normal(pattern.substring(at + 1, close).strip())));
                at = close + 1;
            } else {
                text.append(c);
                at++;
            }
        }
        return text.toString();
    }

    private String named(String name) throws UnknownException {
        return spend(Optional.ofNullable(names.get(name)).orElseThrow(UnknownException::new));
    }

    private String spend(String text) throws UnknownException {
        budget -= text.length();
        if (budget < 0) {
            throw new UnknownException();
        }
        return text;
    }

    private static String outdent(String text, int most) {
        return text.lines()
                .map(line -> line.substring(Math.min(most, indent(line))))
                .collect(Collectors.joining("\n", "", text.endsWith("\n") ? "\n" : ""));
    }

    private static int indent(String line) {
        return (int) line.chars().takeWhile(c -> c == ' ').count();
    }
}

package dev.galley.markdown.extension;

import dev.galley.markdown.ast.SyntaxOptions;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** TeX within a line of text. */
public final class InlineFormula extends CustomNode {
    private final String tex;
    private final boolean display;

    private InlineFormula(String tex, boolean display) {
        this.tex = tex;
        this.display = display;
    }

    public String tex() {
        return tex;
    }

    /** Whether it is set on a line of its own. */
    public boolean isDisplay() {
        return display;
    }

    /** mdBook passes MathJax's text through Markdown first, so its authors double their backslashes. */
    static String unescape(String written) {
        return written.replaceAll("\\\\(\\p{Punct})", "$1");
    }

    public static void extend(Parser.Builder parser, SyntaxOptions syntax) {
        parser.customInlineContentParserFactory(new InlineContentParserFactory() {
            @Override
            public Set<Character> getTriggerCharacters() {
                return Set.of('$', '\\');
            }

            @Override
            public InlineContentParser create() {
                Reader reader = new Reader(syntax, new HashSet<>());
                return state -> reader.read(state.scanner());
            }
        });
    }

    /** Reads one block's formulas. It remembers which closers are {@code absent}, so that it stays linear. */
    private record Reader(SyntaxOptions syntax, Set<String> absent) {
        ParsedInline read(Scanner scanner) {
            if (syntax.mathJax() && scanner.next("\\\\(")) {
                return until("\\\\)", scanner, tex -> new InlineFormula(unescape(tex), false));
            }
            if (syntax.mathJax() && scanner.next("\\\\[")) {
                return until("\\\\]", scanner, tex -> new InlineFormula(unescape(tex), true));
            }
            if (scanner.next("$$")) {
                return until("$$", scanner, tex -> new InlineFormula(syntax.dollarMath() ? tex : unescape(tex), true));
            }
            if (syntax.dollarMath() && scanner.next('$')) {
                return until("$", scanner, tex -> isPrice(tex, scanner.peek()) ? null : new InlineFormula(tex, false));
            }
            return ParsedInline.none();
        }

        /** As in "$5 and $10": the second sign has a digit after it, a space on the wrong side, or is in code. */
        private static boolean isPrice(String tex, char after) {
            return Character.isDigit(after)
                    || tex.indexOf('`') >= 0
                    || Character.isWhitespace(tex.charAt(0)) != Character.isWhitespace(tex.charAt(tex.length() - 1));
        }

        private ParsedInline until(String closer, Scanner scanner, Function<String, @Nullable InlineFormula> make) {
            Position start = scanner.position();
            while (scanner.hasNext() && !absent.contains(closer)) {
                Position end = scanner.position();
                if (scanner.next(closer)) {
                    String tex = scanner.getSource(start, end).getContent();
                    InlineFormula formula = tex.isBlank() ? null : make.apply(tex);
                    return formula == null ? ParsedInline.none() : ParsedInline.of(formula, scanner.position());
                }
                if (!scanner.next("\\$")) {
                    scanner.next();
                }
            }
            absent.add(closer);
            return ParsedInline.none();
        }
    }
}

package dev.galley.markdown.extension;

import dev.galley.markdown.ast.InlineFormula;
import dev.galley.markdown.ast.SyntaxOptions;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.commonmark.parser.Parser.ParserExtension;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Parses the {@link InlineFormula}s of one block. */
public final class InlineFormulaParser implements InlineContentParser {
    private final SyntaxOptions syntax;

    /** The closing delimiters that the rest of the block is known to lack. Remembering them keeps parsing linear. */
    private final Set<String> missingClosers = new HashSet<>();

    private InlineFormulaParser(SyntaxOptions syntax) {
        this.syntax = syntax;
    }

    public static ParserExtension extension(SyntaxOptions syntax) {
        return parser -> parser.customInlineContentParserFactory(new InlineContentParserFactory() {
            @Override
            public Set<Character> getTriggerCharacters() {
                return Set.of('$', '\\');
            }

            @Override
            public InlineContentParser create() {
                return new InlineFormulaParser(syntax);
            }
        });
    }

    /** mdBook passes MathJax's text through Markdown first, so its authors double their backslashes. */
    static String unescape(String written) {
        return written.replaceAll("\\\\(\\p{Punct})", "$1");
    }

    @Override
    public ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        if (syntax.mathJax() && scanner.next("\\\\(")) {
            return readUntil("\\\\)", scanner, tex -> new InlineFormula(unescape(tex), false));
        }
        if (syntax.mathJax() && scanner.next("\\\\[")) {
            return readUntil("\\\\]", scanner, tex -> new InlineFormula(unescape(tex), true));
        }
        if (scanner.next("$$")) {
            return readUntil("$$", scanner, tex -> new InlineFormula(syntax.dollarMath() ? tex : unescape(tex), true));
        }
        if (syntax.dollarMath() && scanner.next('$')) {
            return readUntil("$", scanner, tex -> isPrice(tex, scanner.peek()) ? null : new InlineFormula(tex, false));
        }
        return ParsedInline.none();
    }

    /**
     * Whether two dollar signs are currency, as in "$5 and $10". They are if a digit follows the second sign, if a
     * code span starts between them, or if the text between them has a space at only one end.
     */
    private static boolean isPrice(String tex, char after) {
        return Character.isDigit(after)
                || tex.indexOf('`') >= 0
                || Character.isWhitespace(tex.charAt(0)) != Character.isWhitespace(tex.charAt(tex.length() - 1));
    }

    private ParsedInline readUntil(String closer, Scanner scanner, Function<String, @Nullable InlineFormula> make) {
        Position start = scanner.position();
        while (scanner.hasNext() && !missingClosers.contains(closer)) {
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
        missingClosers.add(closer);
        return ParsedInline.none();
    }
}

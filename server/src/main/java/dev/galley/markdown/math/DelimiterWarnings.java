package dev.galley.markdown.math;

import dev.galley.markdown.ast.ProblemNode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words the findings about delimiters. A dollar sign has other uses, so what stands beside it sets the severity. */
final class DelimiterWarnings {
    private static final int CONTEXT_LENGTH = 60;
    private static final Pattern TEX = Pattern.compile("^[^$`\\n]*?(?:\\\\[A-Za-z]{2}|\\^|_\\{)|^\\w{1,3} ?[=+<] ?\\w");
    private static final Pattern AMOUNT = Pattern.compile("^ ?\\d[\\d,.]*+(?:[kKmMB]|bn)?(?![\\w^\\\\])");
    private static final String DOLLAR_HINT = "write \\$ for a dollar sign";

    private DelimiterWarnings() {}

    /** The finding for a delimiter that is left as text, or null if the delimiter is plainly meant as text. */
    static @Nullable ProblemNode unclosed(String text, Opener opener) {
        String after = text.substring(opener.end(), Math.min(text.length(), opener.end() + CONTEXT_LENGTH));
        char before = opener.start() == 0 ? '\n' : text.charAt(opener.start() - 1);
        boolean isDollar = opener.left().equals("$");
        boolean isPlugin = opener.rule() == Opener.Rule.KATEX_PLUGIN;
        boolean isPrice = isDollar && (AMOUNT.matcher(after).find() || Character.isDigit(before));
        boolean isFormula;
        if (isPrice) {
            isFormula = false;
        } else if (isPlugin || !opener.left().startsWith("$")) {
            isFormula = true;
        } else {
            isFormula = TEX.matcher(after).find() || (!isDollar && (before == '\n' || after.startsWith("\n")));
        }
        boolean precedesWord = !after.isEmpty() && Character.isLetter(after.charAt(0));
        if (!isFormula && !isPlugin && isDollar && (isPrice || !precedesWord)) {
            return null;
        }
        String message = "the formula that " + opener.left() + " opens is never closed, and is shown as text";
        String hint = "end it with " + opener.right()
                + (isDollar && !isPlugin ? ", with a space inside both signs or neither" : "")
                + (opener.left().startsWith("$") ? ", or " + DOLLAR_HINT : "");
        return new ProblemNode(place -> (isFormula ? place.warning(message) : place.note(message)).withHint(hint));
    }

    /** The note for two prices that mdbook-katex takes for a formula, as in "$5 and $10", or else null. */
    static @Nullable ProblemNode prices(String text, Opener opener, Opener.Closer closer) {
        boolean isPrices = opener.left().equals("$")
                && Character.isDigit(text.charAt(opener.end()))
                && Character.isWhitespace(text.charAt(closer.start() - 1))
                && closer.end() < text.length()
                && Character.isDigit(text.charAt(closer.end()));
        return isPrices
                ? new ProblemNode(place -> place.note("the text between two prices is set as a formula")
                        .withHint("[preprocessor.katex] pairs every $, so " + DOLLAR_HINT))
                : null;
    }
}

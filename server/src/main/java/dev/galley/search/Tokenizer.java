package dev.galley.search;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The terms by which a text is found. No word is too common to keep: {@code for} and {@code if} are keywords. {@code
 * web/src/search/words.ts} reads a query by the same rules.
 *
 * <ul>
 *   <li>A word is a run of letters, digits and inner underscores, in lower case and without accents.
 *   <li>{@code snake_case} and {@code camelCase} also give their parts.
 *   <li>{@code Vec<T}, {@code a::b}, {@code a.b} and {@code a-b} also give the pair, which ranks it above its words.
 *   <li>A script that is written without spaces gives each character, and each two that follow one another.
 * </ul>
 */
final class Tokenizer {
    /** Anything longer is data. */
    private static final int LONGEST = 80;

    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

    /** First and last: Thai and Lao, Myanmar, Hangul, Khmer, then Han and kana with their compatibility forms. */
    private static final int[] UNSPACED = {
        0x0E00, 0x0EFF, 0x1000, 0x109F, 0x1100, 0x11FF, 0x1780, 0x17FF, 0x3000, 0x9FFF, 0xAC00, 0xD7FF, 0xF900, 0xFAFF,
        0xFF66, 0xFFDC, 0x20000, 0x3FFFF
    };

    private enum Kind {
        GAP,
        SPACED,
        UNSPACED
    }

    private final String text;

    /** The same, as the first compiler of the JVM reads an array several times faster. */
    private final char[] chars;

    private final Consumer<String> terms;
    private String previous = "";
    private int previousEnd;

    private Tokenizer(String text, Consumer<String> terms) {
        this.text = text;
        this.chars = text.toCharArray();
        this.terms = terms;
    }

    static void split(String text, Consumer<String> terms) {
        Tokenizer words = new Tokenizer(text, terms);
        int at = 0;
        while (at < words.chars.length) {
            at = words.chars[at] == ' ' ? at + 1 : words.run(at);
        }
    }

    /** Reads the characters of one kind from {@code start}, and returns where they end. */
    private int run(int start) {
        // Most words are plain English, and need nothing but to be cut out.
        int plain = start;
        while (plain < chars.length && isPlain(chars[plain])) {
            plain++;
        }
        Kind kind = plain > start ? Kind.SPACED : kind(text.codePointAt(start));
        int end = plain;
        while (end < chars.length && chars[end] != ' ' && kind(Character.codePointAt(chars, end)) == kind) {
            end += Character.charCount(Character.codePointAt(chars, end));
        }
        if (kind == Kind.UNSPACED) {
            characters(fold(text.substring(start, end)));
        } else if (kind == Kind.SPACED) {
            String written = text.substring(start, end);
            word(end == plain ? written : identifier(written), start, end);
        }
        return end;
    }

    private static boolean isPlain(char c) {
        return c >= 'a' && c <= 'z';
    }

    private void word(String letters, int start, int end) {
        String word = letters;
        if (word.length() == 1) {
            word += text.startsWith("++", end) ? "++" : text.startsWith("#", end) ? "#" : "";
        }
        if (!word.isEmpty() && word.length() <= LONGEST) {
            terms.accept(word);
            if (!previous.isEmpty() && joins(previousEnd, start)) {
                terms.accept(previous + text.substring(previousEnd, start) + word);
            }
            previous = word;
            previousEnd = end;
        }
    }

    private static Kind kind(int c) {
        if (c < 0x80) {
            boolean letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
            return letter || (c >= '0' && c <= '9') || c == '_' ? Kind.SPACED : Kind.GAP;
        }
        int type = Character.getType(c);
        boolean mark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        boolean selector = c >= 0xFE00 && c <= 0xFE0F;
        if (selector || !(mark || Character.isLetterOrDigit(c))) {
            return Kind.GAP;
        }
        for (int i = 0; i < UNSPACED.length; i += 2) {
            if (c >= UNSPACED[i] && c <= UNSPACED[i + 1]) {
                return Kind.UNSPACED;
            }
        }
        return Kind.SPACED;
    }

    private boolean joins(int from, int to) {
        char c = chars[from];
        return to - from == 1 ? c == '<' || c == '.' || c == '-' : to - from == 2 && text.startsWith("::", from);
    }

    /** Gives the parts of an identifier as terms, and returns the whole. */
    private String identifier(String written) {
        int start = 0;
        int end = written.length();
        while (start < end && written.charAt(start) == '_') {
            start++;
        }
        while (start < end && written.charAt(end - 1) == '_') {
            end--;
        }
        int part = start;
        for (int i = start + 1; i <= end; i++) {
            if (i == end ? part > start : written.charAt(i) == '_' || startsPart(written, i)) {
                String term = fold(written.substring(part, i));
                if (!term.isEmpty() && term.length() <= LONGEST) {
                    terms.accept(term);
                }
                part = i < end && written.charAt(i) == '_' ? i + 1 : i;
            }
        }
        return fold(written.substring(start, end));
    }

    /** At the M of {@code hashMap} and the S of {@code HTTPServer}. */
    private static boolean startsPart(String word, int at) {
        char before = word.charAt(at - 1);
        return Character.isUpperCase(word.charAt(at))
                && (Character.isLowerCase(before)
                        || (before != '_' && at + 1 < word.length() && Character.isLowerCase(word.charAt(at + 1))));
    }

    private void characters(String run) {
        int before = -1;
        int at = 0;
        while (at < run.length()) {
            int end = run.offsetByCodePoints(at, 1);
            terms.accept(run.substring(at, end));
            if (before >= 0) {
                terms.accept(run.substring(before, end));
            }
            before = at;
            at = end;
        }
    }

    private static String fold(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) >= 0x80) {
                String bare = ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFKD))
                        .replaceAll("");
                return Normalizer.normalize(bare, Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT)
                        .replace('ς', 'σ')
                        .replace(" ", "");
            }
        }
        return word.toLowerCase(Locale.ROOT);
    }
}

package dev.galley.format.mdbook;

import dev.galley.markdown.HeadingIds;
import java.text.Normalizer;
import java.util.Locale;

/** mdBook's heading ids: {@code Hello, world} is {@code hello-world}, and its first repeat is {@code hello-world-1}. */
record MdBookHeadingIds() implements HeadingIds {
    @Override
    public String slug(String text) {
        StringBuilder id = new StringBuilder();
        Normalizer.normalize(text.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFC)
                .codePoints()
                .forEach(c -> {
                    if (Character.isAlphabetic(c) || isNumber(c) || c == '_' || c == '-') {
                        id.appendCodePoint(c);
                    } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                        id.append('-');
                    }
                });
        return id.isEmpty() ? "section" : id.toString();
    }

    private static boolean isNumber(int c) {
        return Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER;
    }

    @Override
    public String withSuffix(String id, int repeat) {
        return id + "-" + repeat;
    }

    @Override
    public boolean includesFootnoteNumbers() {
        return true;
    }
}

package dev.galley.format.mdbook;

import dev.galley.markdown.HeadingIds;
import dev.galley.markdown.text.MdBookSlugs;
import dev.galley.support.FileNames;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * mdBook 0.5's heading ids: {@code Hello, world} is {@code hello-world}, and its first repeat is {@code hello-world-1}.
 * The aliases are the heading ids of mdBook 0.4, and the footnote ids of both versions.
 */
record MdBookHeadingIds() implements HeadingIds {
    /** The start of a heading that 0.4 ignores. */
    private static final Pattern LEADING_MARKS = Pattern.compile("(?U)^\\s*+#*+\\s*+");

    @Override
    public String slug(String text) {
        String id = MdBookSlugs.keepIdCharacters(FileNames.nfc(text.strip().toLowerCase(Locale.ROOT)));
        return id.isEmpty() ? "section" : id;
    }

    /** Smart punctuation is off by default in 0.4, so a book's links may have been made with or without it. */
    @Override
    public List<String> aliasSlugs(String html, String typedHtml) {
        return List.of(slugOfVersion04(typedHtml), slugOfVersion04(html));
    }

    private static String slugOfVersion04(String html) {
        String text = LEADING_MARKS
                .matcher(MdBookSlugs.withoutMarkup(FileNames.nfc(html)))
                .replaceFirst("");
        int end = text.length();
        while (end > 0 && MdBookSlugs.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return MdBookSlugs.ofVersion04(text.substring(0, end));
    }

    /** The label alone is the id in most releases of 0.4. */
    @Override
    public List<String> footnoteAliases(String label) {
        return List.of("footnote-" + label, label);
    }

    @Override
    public List<String> referenceAliases(String label, int count) {
        return List.of("fr-" + label + "-" + count);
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

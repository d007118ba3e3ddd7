package dev.galley.format.mkdocs.markdown.toc;

import dev.galley.format.mkdocs.markdown.tree.Extensions;
import dev.galley.markdown.HeadingIds;
import dev.galley.markdown.ast.InlineElement;
import dev.galley.markdown.ast.InlineFormula;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * MkDocs's heading ids: {@code Hello, world} is {@code hello-world}, and its first repeat is {@code hello-world_1}.
 *
 * @param previewsFormulas whether MkDocs writes each formula twice, as a preview and as a script
 */
public record MkDocsHeadingIds(Slugifier slugifier, boolean previewsFormulas) implements HeadingIds {
    private static final String MATH = "pymdownx.arithmatex";
    private static final Pattern SUFFIX = Pattern.compile("_(\\d++)$");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}&&[^\\u00a0]]++");

    public MkDocsHeadingIds(Extensions extensions) {
        this(
                Slugifier.of(extensions.options("toc").get("slugify"), extensions.text("toc", "separator", "-")),
                !extensions.flag(MATH, "generic", false) && extensions.flag(MATH, "preview", true));
    }

    @Override
    public String slug(String text) {
        String slug = slugifier.slug(SPACES.matcher(text).replaceAll(" "));
        return slug.isEmpty() ? "_1" : slug;
    }

    /** An id that ends like a repeat goes on counting, so {@code step_2} is followed by {@code step_3}. */
    @Override
    public String withSuffix(String id, int repeat) {
        Matcher suffix = SUFFIX.matcher(id);
        return suffix.find()
                ? id.substring(0, suffix.start(1)) + new BigInteger(suffix.group(1)).add(BigInteger.valueOf(repeat))
                : id + "_" + repeat;
    }

    @Override
    public boolean includesFootnoteNumbers() {
        return false;
    }

    @Override
    public @Nullable String slugText(Node inline) {
        if (inline instanceof InlineFormula formula) {
            return formula.tex().repeat(previewsFormulas ? 2 : 1);
        }
        return inline instanceof InlineElement element && element.hasClass("twemoji") ? "" : null;
    }

    @Override
    public boolean generatesTermIds() {
        return false;
    }

    @Override
    public boolean renamesExplicitRepeats() {
        return false;
    }
}

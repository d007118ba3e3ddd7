package dev.galley.page.model;

import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.markdown.Outline;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A rendered chapter.
 *
 * @param source the Markdown or the program as its author wrote it
 * @param frontMatter the top-level keys of the front matter that have a scalar value
 * @param windowTitle from {@code {{#title}}} or the program: the whole of {@code <title>}, or empty
 * @param bundles the bundles of scripts and styles that the page needs beyond the theme's
 * @param files the files that the page's code has made, by site path
 * @param failure why the chapter's file could not be read, in which case the page is empty
 */
public record RenderedPage(
        String source,
        PageBody body,
        Map<String, String> frontMatter,
        String windowTitle,
        List<Outline.Entry> headings,
        Set<String> bundles,
        Map<String, Supplier<byte[]>> files,
        PageCode code,
        List<Problem> problems,
        @Nullable UnreadableFileException failure) {
    public boolean hasMarkupOutput() {
        return code.hasMarkupOutput();
    }
}

package dev.galley.page;

import dev.galley.markdown.Outline;
import dev.galley.source.Problem;
import dev.galley.source.UnreadableException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A rendered chapter.
 *
 * @param source the Markdown as its author wrote it
 * @param front the front matter
 * @param windowTitle from {@code {{#title}}}: the whole of {@code <title>}, or empty
 * @param bundles the names of the scripts and styles that it needs beyond the theme's
 * @param files what its code has made, by site path
 * @param failure why the chapter's file could not be read, in which case the page is empty
 */
public record Page(
        String source,
        Body body,
        Map<String, String> front,
        String windowTitle,
        List<Outline.Entry> headings,
        Set<String> bundles,
        Map<String, Supplier<byte[]>> files,
        List<Problem> problems,
        @Nullable UnreadableException failure) {}

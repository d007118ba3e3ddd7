package dev.galley.book;

import java.nio.file.Path;

/**
 * A link to a path, as a {@link UrlScheme} is asked about it.
 *
 * @param chapter the file of the page that shows the link
 * @param named the file that the link names if its path is taken literally; it need not exist
 * @param embedded whether the page loads the target, as it does an image
 * @param inRawHtml whether the link is an attribute in HTML, and not Markdown
 */
public record WrittenLink(Href href, Path chapter, Path named, boolean embedded, boolean inRawHtml) {}

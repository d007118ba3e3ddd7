/**
 * Renders a chapter into a page.
 *
 * <p>{@link dev.galley.page.PageRenderer} expands a chapter's directives and parses the chapter whole. Each block of
 * the tree belongs to a {@link dev.galley.page.render.BlockKind}, which builds the block's model for the template
 * {@code blocks/KIND.html}. The result is a {@link dev.galley.page.model.RenderedPage} whose links are not yet
 * resolved, so it depends neither on the book's contents nor on the URL at which it will be shown.
 */
@NullMarked
package dev.galley.page;

import org.jspecify.annotations.NullMarked;

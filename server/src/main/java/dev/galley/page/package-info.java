/**
 * The block pipeline: a chapter in, a rendered page out.
 *
 * <p>{@link dev.galley.page.Pipeline} expands a chapter's directives and parses it whole. Each block of the tree
 * belongs to a kind, which has a <em>plan</em>, the steps that work out what the block shows, and a <em>partial</em>,
 * the template {@code blocks/KIND.html} that shows it. The result is a {@link dev.galley.page.Page} whose links are
 * still open, so it knows nothing of the book's contents or of where it will be shown.
 */
@NullMarked
package dev.galley.page;

import org.jspecify.annotations.NullMarked;

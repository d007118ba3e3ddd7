/**
 * Converts one page of a nimibook book into a Markdown chapter. {@link dev.galley.nimibook.chapter.ChapterConverter} is
 * the entry point.
 *
 * <p>{@code NimPageConverter} walks the statements of a Nim page. It hands code to {@code CodeConverter}, imports to
 * {@code ImportConverter}, and images and files to {@code FileBlockConverter}, which fill a {@code ChapterBuilder}. Any
 * of them throws an {@code UnconvertibleException} where Markdown would not mean the same, and the page then stays a
 * program.
 */
@NullMarked
package dev.galley.nimibook.chapter;

import org.jspecify.annotations.NullMarked;

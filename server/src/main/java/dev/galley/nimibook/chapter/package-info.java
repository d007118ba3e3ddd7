/**
 * Converts one page of a nimibook book into a Markdown chapter, and plans copies of the files that the page needs.
 * {@link dev.galley.nimibook.chapter.ChapterConverter} is the entry point.
 *
 * <p>{@code NimPageConverter} walks the statements of a Nim page. It hands code to {@code CodeBlockConverter}, and
 * images and files to {@code FileBlockConverter}. All three append to a {@code ChapterBuilder}. The converted code runs
 * without nimib, so {@code NameScope} tracks which names the code can still use.
 */
@NullMarked
package dev.galley.nimibook.chapter;

import org.jspecify.annotations.NullMarked;

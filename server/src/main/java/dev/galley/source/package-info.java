/**
 * Reads a book's files: decoding, size limits and which paths may be read.
 *
 * <p>Every read goes through a {@link dev.galley.source.Reads}, which records what it saw in the book's {@link
 * dev.galley.source.SourceTree}. When files change, the tree looks again, and a result is stale exactly when
 * something it saw is now different. {@link dev.galley.source.Memo} keeps results until then.
 */
@NullMarked
package dev.galley.source;

import org.jspecify.annotations.NullMarked;

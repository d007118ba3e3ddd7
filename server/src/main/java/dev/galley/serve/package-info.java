/**
 * The live preview. A {@link dev.galley.serve.Preview} holds a book's current site and keeps its open tabs up to
 * date; the {@link dev.galley.serve.Server} answers HTTP and WebSocket requests from it. Nothing is written to disk.
 */
@NullMarked
package dev.galley.serve;

import org.jspecify.annotations.NullMarked;

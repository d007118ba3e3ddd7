/**
 * The live preview server. {@link dev.galley.serve.RunningServer} starts and closes its parts. A
 * {@link dev.galley.serve.preview.Preview} holds a book's current site and keeps the connected clients up to date, and
 * {@link dev.galley.serve.HttpServer} answers HTTP and WebSocket requests from that site. Serving writes no export.
 */
@NullMarked
package dev.galley.serve;

import org.jspecify.annotations.NullMarked;

/** The WebSocket of each open browser tab, and the messages sent on it. */
@NullMarked
package dev.galley.serve.socket;

import org.jspecify.annotations.NullMarked;

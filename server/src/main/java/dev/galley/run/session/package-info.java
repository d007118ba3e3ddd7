/** Runs the steps of one page in child processes, with a session for each language. */
@NullMarked
package dev.galley.run.session;

import org.jspecify.annotations.NullMarked;

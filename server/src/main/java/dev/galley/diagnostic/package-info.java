/** What Galley tells an author: problems with their file and line, the size limits, and the activity log. */
@NullMarked
package dev.galley.diagnostic;

import org.jspecify.annotations.NullMarked;

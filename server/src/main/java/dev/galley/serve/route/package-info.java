/** What the HTTP server needs of the books that it serves, whether they are folders or branches. */
@NullMarked
package dev.galley.serve.route;

import org.jspecify.annotations.NullMarked;

/** Serves every branch of a git repository. */
@NullMarked
package dev.galley.serve.branch;

import org.jspecify.annotations.NullMarked;

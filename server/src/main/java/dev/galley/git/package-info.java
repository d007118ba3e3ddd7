/**
 * Commits as a source of files, through the system's git.
 *
 * <p>A {@link dev.galley.git.Remote} mirrors a repository's branches, and a {@link dev.galley.git.Checkout} keeps a
 * folder equal to one commit. Git is given commit ids, never names, and is only asked for objects: no hook, filter or
 * submodule of a branch comes into play.
 */
@NullMarked
package dev.galley.git;

import org.jspecify.annotations.NullMarked;

/** Serves a book from a folder that is watched for changes. */
@NullMarked
package dev.galley.serve.folder;

import org.jspecify.annotations.NullMarked;

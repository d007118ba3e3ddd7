package dev.galley.page;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Everything outside a chapter's own files that its page depends on. Pages are rendered again only if this changes.
 *
 * @param templates the book's templates; null if only the built-in ones are used
 */
public record PageOptions(@Nullable Path templates) {}

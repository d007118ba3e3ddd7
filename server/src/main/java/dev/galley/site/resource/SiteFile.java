package dev.galley.site.resource;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The entry for one path of a site. It says where the content comes from, and makes that content only on demand.
 *
 * @param source the one file of the book that the content is made from; null if it is made from the whole book
 */
public record SiteFile(Role role, @Nullable Path source, Supplier<Resource> content) {
    /** Decides when a partial export writes the file. */
    public enum Role {
        /** A chapter or an unlisted page. */
        PAGE,
        /** A file that is published as it is, or a page's Markdown for the view-source button. */
        ASSET,
        /** One of the book's stylesheets, scripts, fonts and icons, which every page uses. */
        THEME,
        /** The table of contents, which is how a reader reaches a page. */
        CONTENTS,
        /** Anything else that Galley makes. */
        GENERATED
    }

    public static SiteFile generated(Supplier<Resource> content) {
        return new SiteFile(Role.GENERATED, null, content);
    }

    /** Makes the content. For a page, this applies the theme's templates. Nothing is cached. */
    public Resource render() {
        return content.get();
    }
}

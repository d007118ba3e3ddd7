package dev.galley.site.link;

import dev.galley.book.Urls;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a link leads. */
public sealed interface LinkTarget {
    /** The link to write in the page at site path {@code from}. */
    String href(String from);

    /** A link that is the same from every page: within the page, or to elsewhere on the host. */
    record Fixed(String written) implements LinkTarget {
        @Override
        public String href(String from) {
            return written;
        }
    }

    /**
     * A site path.
     *
     * @param path starts with {@code ../} if the link leaves the site
     * @param linkPath how links name {@code path}: see {@link dev.galley.book.UrlScheme#linkPath}
     * @param suffix the query and fragment
     * @param file the book's file that the link publishes; null if it names none
     */
    record InSite(
            String path,
            String linkPath,
            String suffix,
            @Nullable Path file) implements LinkTarget {
        /** A target that links name by its site path. */
        public InSite(String path, String suffix, @Nullable Path file) {
            this(path, path, suffix, file);
        }

        @Override
        public String href(String from) {
            return Urls.pageHref(from, linkPath) + suffix;
        }
    }
}

package dev.galley.serve.review;

import dev.galley.git.Checkout;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.ReadableRoots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a book is rendered from a checkout of its repository.
 *
 * @param subfolder where the book is in it; empty for the top
 * @param extra the further folders that it may read, as real paths
 */
public record CheckoutBookFactory(Path subfolder, List<Path> extra, SiteOptions options) {
    /** A link will not do: a book's folder is a real path. */
    public boolean hasBook(Checkout checkout) {
        Path root = checkout.folder().resolve(subfolder).normalize();
        try {
            return Files.isDirectory(root) && root.toRealPath().equals(root);
        } catch (IOException e) {
            return false;
        }
    }

    /** The book may read the whole checkout, as it may read the whole work tree of its author. */
    public SiteBuilder open(Checkout checkout) {
        Path root = checkout.folder().resolve(subfolder).normalize();
        List<Path> readable = Stream.concat(Stream.of(root, checkout.folder()), extra.stream())
                .toList();
        return new SiteBuilder(new ReadableRoots(root, readable), options);
    }

    CheckoutBookFactory withSavedOutputs() {
        return new CheckoutBookFactory(subfolder, extra, options.withSavedOutputs());
    }
}

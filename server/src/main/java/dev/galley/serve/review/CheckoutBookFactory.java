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
 * Opens a book in a checkout of its repository.
 *
 * @param subfolder the book's folder inside the repository; empty for the top
 * @param extraRoots further folders that the book may read, as real paths
 */
public record CheckoutBookFactory(Path subfolder, List<Path> extraRoots, SiteOptions options) {
    /**
     * Whether the checkout has the book's folder. A symbolic link does not count, since the root must be a real path.
     */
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
        List<Path> readable = Stream.concat(Stream.of(root, checkout.folder()), extraRoots.stream())
                .toList();
        return new SiteBuilder(new ReadableRoots(root, readable), options);
    }

    CheckoutBookFactory withSavedOutputs() {
        return new CheckoutBookFactory(subfolder, extraRoots, options.withSavedOutputs());
    }
}

package dev.galley.serve.review;

import dev.galley.diagnostic.Problem;
import dev.galley.git.Checkout;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.OmittedFiles;
import dev.galley.source.ReadableRoots;
import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Opens a book in a checkout of its repository.
 *
 * @param subfolder the book's folder inside the repository; empty for the top
 * @param settingsFile see {@link ReadableRoots#settingsFile}
 * @param extraRoots further folders that the book may read, as real paths
 */
public record CheckoutBookFactory(Path subfolder, String settingsFile, List<Path> extraRoots, SiteOptions options) {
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

    /** Why a checkout and its site hold no book, as the rest of a sentence that starts with the branch. */
    public Optional<String> whyNoBook(Checkout checkout, Site site) {
        String folder = folderName().isEmpty() ? "" : folderName() + "/";
        boolean hasFolder = hasBook(checkout);
        boolean isEmpty = site.book().contents().chapters().isEmpty()
                && site.book().layout().contentsFile() == null
                && site.loadProblems().stream().noneMatch(Problem::isError);
        if (hasFolder && !isEmpty) {
            return Optional.empty();
        }
        String omitted = checkout.omissions().entrySet().stream()
                .filter(entry -> folder.startsWith(entry.getKey() + "/")
                        || entry.getKey().startsWith(folder))
                .map(entry -> " (" + entry.getValue() + ")")
                .findFirst()
                .orElse("");
        return Optional.of((hasFolder ? "has no Markdown file for a book" : "has no folder " + folderName()) + omitted);
    }

    /** The book's folder as git names it. */
    public String folderName() {
        return FileNames.relative(Path.of(""), subfolder);
    }

    /** The book may read the whole checkout, as it may read the whole work tree of its author. */
    public SiteBuilder open(Checkout checkout) {
        Path root = checkout.folder().resolve(subfolder).normalize();
        List<Path> readable = Stream.concat(Stream.of(root, checkout.folder()), extraRoots.stream())
                .toList();
        return new SiteBuilder(
                new ReadableRoots(
                        root, readable, new OmittedFiles(checkout.folder(), checkout::omissions), settingsFile),
                options);
    }

    CheckoutBookFactory withSavedOutputs() {
        return new CheckoutBookFactory(subfolder, settingsFile, extraRoots, options.withSavedOutputs());
    }
}

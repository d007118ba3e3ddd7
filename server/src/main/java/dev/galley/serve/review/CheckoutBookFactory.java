package dev.galley.serve.review;

import dev.galley.book.Book;
import dev.galley.diagnostic.Problem;
import dev.galley.format.BookFormats;
import dev.galley.git.Checkout;
import dev.galley.git.RemoteUrl;
import dev.galley.site.Site;
import dev.galley.site.SiteBuilder;
import dev.galley.site.SiteOptions;
import dev.galley.source.OmittedFiles;
import dev.galley.source.ReadableRoots;
import dev.galley.support.FileNames;
import dev.galley.support.ShellWords;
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
     * Whether the checkout has the book's folder, and the settings file if the user named one. A symbolic link does not
     * count as the folder, since the root must be a real path.
     */
    public boolean hasBook(Checkout checkout) {
        Path root = rootIn(checkout);
        try {
            return Files.isDirectory(root)
                    && Files.exists(root.resolve(settingsFile))
                    && root.toRealPath().equals(root);
        } catch (IOException e) {
            return false;
        }
    }

    /** Why a checkout and its site hold no book, as the rest of a sentence that starts with the branch. */
    public Optional<String> whyNoBook(Checkout checkout, Site site) {
        String folderName = FileNames.relative(Path.of(""), subfolder);
        String folder = folderName.isEmpty() ? "" : folderName + "/";
        boolean isPresent = hasBook(checkout);
        boolean isEmpty = site.book().contents().chapters().isEmpty()
                && site.book().layout().contentsFile() == null
                && site.loadProblems().stream().noneMatch(Problem::isError);
        if (isPresent && !isEmpty) {
            return Optional.empty();
        }
        String omitted = checkout.omissions().entrySet().stream()
                .filter(entry -> folder.startsWith(entry.getKey() + "/")
                        || entry.getKey().startsWith(folder))
                .map(entry -> " (" + entry.getValue() + ")")
                .findFirst()
                .orElse("");
        String absent = (settingsFile.isEmpty() ? "folder " : "file ") + bookPath();
        return Optional.of("has no " + (isPresent ? "Markdown file for a book" : absent) + omitted);
    }

    /** The folder or settings file that the user named, as git spells it. */
    public String bookPath() {
        return FileNames.relative(Path.of(""), subfolder.resolve(settingsFile));
    }

    /** Notes on the settings files that naming the book by its folder leaves unread. */
    public List<Problem> unreadSettings(Book book, RemoteUrl url) {
        return settingsFile.isEmpty()
                ? BookFormats.unreadSettings(
                        name -> Files.isRegularFile(book.root().resolve(name)),
                        subfolder,
                        "serve --git " + ShellWords.quote(url.toString()))
                : List.of();
    }

    private Path rootIn(Checkout checkout) {
        return checkout.folder().resolve(subfolder).normalize();
    }

    /** The book may read the whole checkout, as it may read the whole work tree of its author. */
    public SiteBuilder open(Checkout checkout) {
        Path root = rootIn(checkout);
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

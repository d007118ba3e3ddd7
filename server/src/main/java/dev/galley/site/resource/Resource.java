package dev.galley.site.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.diagnostic.Problem;
import dev.galley.source.TrackedReader;
import dev.galley.support.PackagedFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What is at one path of a site. */
public sealed interface Resource {
    InputStream open() throws IOException;

    /**
     * An HTML document in the book's theme. The preview adds its live client to each.
     *
     * @param chunks the HTML, in parts that are made one at a time, since the print page holds the whole book
     * @param templateProblems what went wrong in the book's templates while the document was made
     */
    record Document(List<Supplier<String>> chunks, List<Problem> templateProblems) implements Resource {
        public String html() {
            return chunks.size() == 1
                    ? chunks.get(0).get()
                    : chunks.stream().map(Supplier::get).collect(Collectors.joining());
        }

        @Override
        public InputStream open() {
            return new ChunkedInputStream(chunks);
        }
    }

    /** Any other text that Galley makes or has read. */
    record Generated(String text) implements Resource {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(text.getBytes(UTF_8));
        }
    }

    /** A long text that is kept in chunks, so that it is never copied whole. */
    record Streamed(List<String> chunks) implements Resource {
        @Override
        public InputStream open() {
            return new ChunkedInputStream(
                    chunks.stream().<Supplier<String>>map(chunk -> () -> chunk).toList());
        }
    }

    /** A file that a page's code has made. */
    record Output(Supplier<byte[]> bytes) implements Resource {
        @Override
        public InputStream open() throws IOException {
            try {
                return new ByteArrayInputStream(bytes.get());
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        }
    }

    /** One of Galley's own scripts, styles or fonts. Its name changes whenever its content does. */
    record Bundled(String name) implements Resource {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(PackagedFiles.bytes("assets/" + name));
        }
    }

    /**
     * A file of the book, of any size, as it is on disk.
     *
     * @param file the file's path in the book
     * @param real the real path that {@code file} had when it was checked against the readable roots
     */
    record Copied(Path file, Path real) implements Resource {
        /**
         * Makes {@code reader} depend on the file. The reader goes stale when the file is written, so that the preview
         * can reload the file.
         */
        public static Copied of(Path file, TrackedReader reader) {
            reader.stamp(file);
            return new Copied(file, reader.status(file).real());
        }

        @Override
        public InputStream open() throws IOException {
            // If the file has since become a symbolic link, the link may lead outside the readable roots.
            return Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS);
        }
    }
}

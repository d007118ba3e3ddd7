package dev.galley.site.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.source.Dependency;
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

    /** A page, into which the preview puts its client. */
    record Document(List<Supplier<String>> pieces) implements Resource {
        public Document(String html) {
            this(List.of(() -> html));
        }

        public String html() {
            return pieces.size() == 1
                    ? pieces.get(0).get()
                    : pieces.stream().map(Supplier::get).collect(Collectors.joining());
        }

        @Override
        public InputStream open() {
            return new ChunkedInputStream(pieces);
        }
    }

    /** Any other text that Galley makes or has read. */
    record Generated(String text) implements Resource {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(text.getBytes(UTF_8));
        }
    }

    /** A text that is too long to be copied whole. */
    record Streamed(List<String> pieces) implements Resource {
        @Override
        public InputStream open() {
            return new ChunkedInputStream(
                    pieces.stream().<Supplier<String>>map(piece -> () -> piece).toList());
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
     * @param file where the book has it
     * @param real where that led when it was found to be within bounds
     * @param stamp keeps the file under observation for as long as a site holds it
     */
    record Copied(Path file, Path real, Dependency stamp) implements Resource {
        public static Copied of(Path file, TrackedReader reader) {
            reader.stamp(file);
            return new Copied(file, reader.status(file).real(), reader);
        }

        @Override
        public InputStream open() throws IOException {
            // If it has become a link since, it may lead out of bounds.
            return Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS);
        }
    }
}

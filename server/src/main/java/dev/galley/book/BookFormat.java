package dev.galley.book;

import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * A way of laying out a book on disk, such as mdBook's. A format turns a folder into a {@link BookDefinition}, and the
 * rest of Galley works from that definition alone. A format holds no state, and any thread may call it.
 */
public interface BookFormat {
    /** What this format calls its files and settings. */
    FormatNames names();

    /**
     * Detects and reads the book in {@code reader}'s folder. A fault in the book does not throw: it is one of the
     * definition's problems.
     *
     * <p>Every file must be read and looked for through {@code reader}. The preview loads the book again when any of
     * those files changes, and another format may then take the book over.
     *
     * @return empty if the folder is not in this format
     */
    Optional<BookDefinition> read(TrackedReader reader, Map<String, String> environment);

    /**
     * Advice for a user who has probably named the wrong folder. Every format is asked once, before the book is first
     * loaded, whichever format then reads it.
     */
    default Optional<String> adviceOn(Path folder) {
        return Optional.empty();
    }
}

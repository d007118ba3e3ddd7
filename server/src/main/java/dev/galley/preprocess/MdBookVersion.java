package dev.galley.preprocess;

import dev.galley.diagnostic.UnreadableFileException;
import java.util.Map;

/**
 * The version of mdBook whose JSON a plugin is sent.
 *
 * @param requested the version that the plugin's table asks for, or empty for JSON that both 0.4 and 0.5 can read
 */
record MdBookVersion(String requested) {
    static final MdBookVersion EITHER = new MdBookVersion("");

    private static final String KEY = "galley-mdbook-version";

    static MdBookVersion requestedIn(Map<?, ?> table) throws UnreadableFileException {
        if (!table.containsKey(KEY)) {
            return EITHER;
        }
        if (table.get(KEY) instanceof String version && version.matches("0\\.[45]\\.\\d+")) {
            return new MdBookVersion(version);
        }
        throw new UnreadableFileException(KEY + " is no version of mdBook 0.4 or 0.5", "write one such as \"0.4.52\"");
    }

    boolean is04() {
        return requested.startsWith("0.4.");
    }

    boolean is05() {
        return requested.startsWith("0.5.");
    }

    /** The version that the plugin is told. */
    String reported() {
        return requested.isEmpty() ? "0.5.0" : requested;
    }
}

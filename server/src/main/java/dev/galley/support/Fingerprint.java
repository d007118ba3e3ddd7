package dev.galley.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * A hash of sixteen hexadecimal digits that tells versions of some content apart. It is not cryptographic. Saved
 * outputs are keyed on it, so it must not change between releases.
 */
public final class Fingerprint {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    private Fingerprint() {}

    public static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static String of(byte[] bytes) {
        Fingerprint sums = new Fingerprint();
        sums.first.update(bytes);
        sums.second.update(bytes);
        return sums.digits();
    }

    /** Reads {@code content} to its end, and closes it. */
    public static String of(InputStream content) throws IOException {
        Fingerprint sums = new Fingerprint();
        try (InputStream in = new CheckedInputStream(new CheckedInputStream(content, sums.first), sums.second)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return sums.digits();
    }

    private String digits() {
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }
}

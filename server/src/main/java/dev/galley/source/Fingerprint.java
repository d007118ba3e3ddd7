package dev.galley.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A short name for some content, to tell its versions apart. It is no defence against forgery. */
public final class Fingerprint {
    private Fingerprint() {}

    /** Sixteen hexadecimal digits. */
    public static String of(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }
}

package dev.galley.serve.http;

import java.net.IDN;
import java.util.Locale;

/** A name that the server answers to, as a browser sends it: in lower-case ASCII, without a final dot. */
public record HostName(String name) {
    /**
     * Takes a name in any letter case and script.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static HostName parse(String text) {
        if (!text.matches("[\\p{L}\\p{M}\\p{N}_-]+(\\.[\\p{L}\\p{M}\\p{N}_-]+)*\\.?")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a host name: give the name alone, such as docs.example.com");
        }
        return of(IDN.toASCII(text));
    }

    public static HostName of(String ascii) {
        String name = ascii.toLowerCase(Locale.ROOT);
        return new HostName(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
    }
}

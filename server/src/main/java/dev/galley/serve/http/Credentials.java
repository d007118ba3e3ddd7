package dev.galley.serve.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The user and password of HTTP Basic authentication. Only their digest is kept. */
public final class Credentials {
    private static final String SCHEME = "Basic ";

    private final byte[] digest;

    private Credentials(byte[] digest) {
        this.digest = digest;
    }

    /**
     * Checks a user and a password. The password may contain colons.
     *
     * @throws IllegalArgumentException with a message for the user, which repeats neither part
     */
    public static Credentials of(String user, String password) {
        if (user.isEmpty() || password.isEmpty() || user.contains(":")) {
            throw new IllegalArgumentException("it must be user:password, with neither part empty");
        }
        String text = user + ":" + password;
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("it holds a line break or another control character");
        }
        return new Credentials(digest(text.getBytes(UTF_8)));
    }

    /** Compares digests in constant time, so that the time taken reveals neither the password nor its length. */
    boolean matches(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return false;
        }
        try {
            byte[] given = Base64.getDecoder()
                    .decode(authorization.substring(SCHEME.length()).strip());
            return MessageDigest.isEqual(digest, digest(given));
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    private static byte[] digest(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}

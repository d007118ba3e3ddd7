package dev.galley.git;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The URL of a repository. {@link #toString()} leaves out what may be secret: the user, the password and the query. */
public record RemoteUrl(String withSecrets) {
    private static final Pattern URL_PARTS =
            Pattern.compile("(?is)([a-z][a-z0-9+.:-]*://)(?:(.*)@)?([^?]*)(?:\\?(.*))?");

    /** Removes the URL's secrets from a message of git's, which may quote the whole URL or only pieces of it. */
    String redact(String text) {
        Matcher url = URL_PARTS.matcher(withSecrets);
        if (!url.matches()) {
            return text;
        }
        String redacted = text.replace(withSecrets, toString()).replaceAll("://[^/\\s]*@", "://");
        String userInfo = Objects.toString(url.group(2), "");
        // In an SSH URL the user name is not a secret, and is nearly always "git".
        String secret = url.group(1).contains("ssh") ? userInfo.replaceFirst("^[^:]*", "") : userInfo;
        for (String piece : (secret + ":" + Objects.toString(url.group(4), "")).split("[:@/?#&=]")) {
            redacted = piece.length() < 3 ? redacted : redacted.replace(piece, "***");
        }
        return redacted;
    }

    @Override
    public String toString() {
        Matcher url = URL_PARTS.matcher(withSecrets);
        return url.matches() ? url.group(1) + url.group(3) : withSecrets;
    }
}

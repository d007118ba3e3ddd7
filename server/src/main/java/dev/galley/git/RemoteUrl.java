package dev.galley.git;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a repository is. As a text it leaves out what may be a secret: the user, the password and the query. */
public record RemoteUrl(String whole) {
    private static final Pattern SECRETS = Pattern.compile("(?is)([a-z][a-z0-9+.:-]*://)(?:(.*)@)?([^?]*)(?:\\?(.*))?");

    /** {@code text} without the secrets, in whatever pieces git has quoted them. */
    String redact(String text) {
        Matcher url = SECRETS.matcher(whole);
        if (!url.matches()) {
            return text;
        }
        String safe = text.replace(whole, toString()).replaceAll("://[^/\\s]*@", "://");
        String user = Objects.toString(url.group(2), "");
        // Over SSH the user is a mere name, nearly always "git".
        String secret = url.group(1).contains("ssh") ? user.replaceFirst("^[^:]*", "") : user;
        for (String piece : (secret + ":" + Objects.toString(url.group(4), "")).split("[:@/?#&=]")) {
            safe = piece.length() < 3 ? safe : safe.replace(piece, "***");
        }
        return safe;
    }

    @Override
    public String toString() {
        Matcher url = SECRETS.matcher(whole);
        return url.matches() ? url.group(1) + url.group(3) : whole;
    }
}

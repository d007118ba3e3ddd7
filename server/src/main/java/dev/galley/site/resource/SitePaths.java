package dev.galley.site.resource;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Resolves a reference as a browser does, by its text alone. */
public final class SitePaths {
    private SitePaths() {}

    /**
     * The site path that the decoded path {@code to} names in the file at {@code from}, or empty if {@code to} leaves
     * the site. A leading slash stands for the site's root, and a trailing slash is kept.
     */
    public static Optional<String> resolve(String from, String to) {
        String whole = to.startsWith("/") ? to : from.substring(0, from.lastIndexOf('/') + 1) + to;
        Deque<String> names = new ArrayDeque<>();
        for (String name : whole.split("/", -1)) {
            if (name.equals("..")) {
                if (names.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return Optional.of(String.join("/", names) + (whole.endsWith("/") && !names.isEmpty() ? "/" : ""));
    }
}

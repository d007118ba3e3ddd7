package dev.galley.site.resource;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Follows a reference as a browser does, by its text alone. */
public final class SitePaths {
    private SitePaths() {}

    /**
     * The site path that the decoded path {@code to} names in the file at {@code from}, unless it leaves the site. A
     * leading slash stands for the site's root, and a final one is kept.
     */
    public static Optional<String> follow(String from, String to) {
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

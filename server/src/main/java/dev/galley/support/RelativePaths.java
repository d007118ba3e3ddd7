package dev.galley.support;

import java.util.ArrayDeque;
import java.util.Deque;

/** Works on slash-separated paths as text, without looking at the file system. */
public final class RelativePaths {
    private RelativePaths() {}

    /** Resolves {@code other} against the folder of {@code path}. A result above the root starts with {@code ../}. */
    public static String resolveSibling(String path, String other) {
        return normalize(folder(path) + other);
    }

    /** The part of {@code path} up to and including the last slash. */
    public static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Turns backslashes into slashes, drops empty and {@code .} segments, and resolves {@code ..} where it can. */
    public static String normalize(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.replace('\\', '/').split("/", -1)) {
            if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.addLast(name);
            }
        }
        return String.join("/", names);
    }
}

package dev.galley.run.model;

import java.util.Map;

/**
 * What saved outputs record of the classpath with which they were made. It is the same on every machine that has the
 * same classes.
 *
 * @param setting the digest of what the setting {@code classpath} names, or empty
 * @param parts the digest of everything else, by a name such as {@code classes:../target/classes}. A machine may have
 *     only some of the parts, so each is compared by itself.
 */
public record ClasspathDigests(String setting, Map<String, String> parts) {
    public static final ClasspathDigests NONE = new ClasspathDigests("", Map.of());
}

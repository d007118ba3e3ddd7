package dev.galley.run.classpath;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the classpath depends on, apart from the book's settings.
 *
 * @param callerEntries the jars and folders that a build tool gives, in place of the book's Maven project
 * @param untrusted whether no jar or folder outside the book's project may be read
 * @param log receives a line for the user whenever Maven is started
 */
public record ClasspathOptions(List<Path> callerEntries, boolean untrusted, Consumer<String> log) {
    public static final ClasspathOptions NONE = new ClasspathOptions(List.of(), false, line -> {});
}

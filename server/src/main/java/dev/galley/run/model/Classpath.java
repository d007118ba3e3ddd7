package dev.galley.run.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The jars and folders that Java blocks may use.
 *
 * @param sources the folders of Java sources, whose classes come before the entries
 * @param entriesDigest changes whenever what was compiled against the entries has to be compiled again
 * @param digest changes with {@code entriesDigest}, and with every file of the sources
 * @param savedDigests the digests that are saved with the outputs
 * @param failure the error to report if a setting cannot be used
 */
public record Classpath(
        List<Path> entries,
        List<Path> sources,
        String entriesDigest,
        String digest,
        ClasspathDigests savedDigests,
        @Nullable StepFailure failure) {
    public static final Classpath NONE = new Classpath(List.of(), List.of(), "", "", ClasspathDigests.NONE, null);

    /** Stands in while Maven is being asked, or a build is rewriting the classes. Nothing is run with it. */
    public static final Classpath PENDING = unusable("pending", null);

    public static Classpath failed(StepFailure failure) {
        return unusable(ContentDigest.ofAll(failure.message()), failure);
    }

    private static Classpath unusable(String digest, @Nullable StepFailure failure) {
        return new Classpath(List.of(), List.of(), digest, digest, new ClasspathDigests(digest, Map.of()), failure);
    }
}

package dev.galley.run.classpath;

import dev.galley.run.maven.MavenException;
import dev.galley.run.maven.MavenResolver;
import dev.galley.run.maven.Resolution;
import dev.galley.run.model.ContentDigest;
import dev.galley.run.model.InputFiles;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.StepFailure;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Maven's latest answer for all pages, and tracks the files that it depends on. A failure is kept too, or else
 * each page would start a Maven of its own. Thread-safe.
 */
final class MavenAnswers {
    /** A failure may be the network's, so a page that is rendered this much later asks again. */
    private static final Duration FAILURE_LIFETIME = Duration.ofSeconds(30);

    private final MavenResolver resolver;
    private final ClasspathOptions options;
    private volatile @Nullable Kept kept;

    /** The entries that Maven has named, or else why it has named none. */
    record Answer(
            List<Path> project,
            List<Path> dependencies,
            @Nullable StepFailure failure) {
        static final Answer NONE = new Answer(List.of(), List.of(), null);

        static Answer failed(StepFailure failure) {
            return new Answer(List.of(), List.of(), failure);
        }

        List<Path> entries() {
            return Stream.concat(project.stream(), dependencies.stream()).toList();
        }
    }

    /** @param digests the digest of each file or folder in which a change may change the answer */
    private record Kept(JavaSettings settings, Answer answer, Map<Path, String> digests, long nanos) {
        boolean hasExpired() {
            return answer.failure() != null && System.nanoTime() - nanos > FAILURE_LIFETIME.toNanos();
        }
    }

    MavenAnswers(Path bookRoot, Map<String, String> environment, ClasspathOptions options) {
        this.resolver = new MavenResolver(bookRoot, environment);
        this.options = options;
    }

    /** The answer for {@code settings}, or none if Maven has to be asked. This starts no program. */
    Optional<Answer> known(JavaSettings settings, ProjectReader files) {
        try {
            MavenModule.of(settings, files).ifPresent(module -> digestOf(module.pom(), files));
        } catch (SettingException e) {
            return Optional.of(Answer.failed(e.failure()));
        }
        Kept last = kept;
        if (last != null
                && last.settings().equals(settings)
                && digestsOf(last.digests().keySet(), files).equals(last.digests())
                && !last.hasExpired()) {
            return Optional.of(last.answer());
        }
        return resolver.remembered(settings).map(resolution -> keep(settings, resolution, Map.of(), files));
    }

    /**
     * Runs Maven, after which {@link #known} has an answer unless a build file has changed meanwhile.
     *
     * @param compile whether to compile the project, although its classpath is known
     * @return what Maven has answered
     */
    Answer ask(JavaSettings settings, boolean compile, ProjectReader files) throws InterruptedException {
        Optional<MavenModule> module = MavenModule.find(settings, files);
        Kept last = kept;
        List<Path> buildFiles =
                new ArrayList<>(last == null ? Set.of() : last.digests().keySet());
        module.ifPresent(known -> buildFiles.add(known.pom()));
        Map<Path, String> before = digestsOf(buildFiles, files);
        String subject = module.map(MavenModule::name).orElse("the dependencies");
        options.log().accept("Asking Maven " + (compile ? "to compile " : "for the classpath of ") + subject + ".");
        try {
            return keep(settings, compile ? resolver.compile(settings) : resolver.resolve(settings), before, files);
        } catch (MavenException e) {
            List<Path> suspects = new ArrayList<>(e.buildFiles());
            // The failure may be a compile error in any module.
            e.buildFiles().stream()
                    .filter(file -> FileNames.name(file).endsWith(".xml")
                            && files.inProject().status(file).isFile())
                    .forEach(pom -> suspects.add(pom.resolveSibling("src/main")));
            return keep(settings, Answer.failed(e.failure()), suspects, before, files);
        }
    }

    private Answer keep(JavaSettings settings, Resolution resolution, Map<Path, String> before, ProjectReader files) {
        Answer answer = new Answer(resolution.projectEntries(), resolution.dependencyEntries(), null);
        return keep(settings, answer, resolution.buildFiles(), before, files);
    }

    private Answer keep(
            JavaSettings settings, Answer answer, List<Path> paths, Map<Path, String> before, ProjectReader files) {
        Map<Path, String> digests = digestsOf(paths, files);
        digests.replaceAll(before::getOrDefault);
        kept = new Kept(settings, answer, digests, System.nanoTime());
        return answer;
    }

    private static Map<Path, String> digestsOf(Collection<Path> paths, ProjectReader files) {
        Map<Path, String> digests = new HashMap<>();
        paths.forEach(path -> digests.put(path, digestOf(path, files)));
        return digests;
    }

    private static String digestOf(Path path, ProjectReader files) {
        TrackedReader reader = files.anywhere(path);
        return ContentDigest.ofAll(InputFiles.filesUnder(path, reader).stream()
                .map(file -> reader.query(file, ContentDigest.OF_FILE))
                .toList());
    }
}

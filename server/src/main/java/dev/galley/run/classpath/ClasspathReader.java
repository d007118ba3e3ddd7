package dev.galley.run.classpath;

import dev.galley.diagnostic.Problem;
import dev.galley.run.classpath.ClasspathSnapshot.Request;
import dev.galley.run.classpath.MavenAnswers.Answer;
import dev.galley.run.model.ClasspathDigests;
import dev.galley.run.model.JavaSettings;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedCache;
import dev.galley.source.TrackedReader;
import dev.galley.support.FileNames;
import dev.galley.support.Lazy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a book's classpath, and caches all that it reads for every page. Thread-safe. */
final class ClasspathReader {
    private final SourceTree tree;
    private final ClasspathOptions options;
    private final Lazy<MavenAnswers> maven;
    private final JarDigests jars = new JarDigests();
    private final TrackedCache<Request, ClasspathSnapshot> snapshots;
    private final TrackedCache<Comparison, Optional<String>> changes;
    private final TrackedCache<Request, Optional<Problem>> notes;

    private record Comparison(ClasspathDigests saved, Request request) {}

    ClasspathReader(SourceTree tree, Map<String, String> environment, ClasspathOptions options) {
        this.tree = tree;
        this.options = options;
        this.maven = new Lazy<>(() -> new MavenAnswers(tree.roots().root(), environment, options));
        this.snapshots =
                new TrackedCache<>(tree, (request, reader) -> new ClasspathSnapshot(request, files(reader), jars));
        this.changes = new TrackedCache<>(
                tree,
                (key, reader) -> new ClasspathComparison(key.saved(), snapshot(key.request(), reader), files(reader))
                        .firstChange());
        this.notes = new TrackedCache<>(
                tree,
                (request, reader) -> MavenModule.find(request.settings(), files(reader))
                        .flatMap(module -> module.outdatedClassesNote(snapshots.get(request, reader))));
    }

    JarDigests jars() {
        return jars;
    }

    /** What Maven says, or nothing if it has to be asked first. */
    Optional<Answer> answer(JavaSettings settings, TrackedReader reader) {
        JavaSettings asked = effective(settings);
        return asked.project().isEmpty() && asked.dependencies().isEmpty()
                ? Optional.of(Answer.NONE)
                : maven.get().known(asked, files(reader));
    }

    Answer askMaven(JavaSettings settings, boolean compile) throws InterruptedException {
        return maven.get().ask(effective(settings), compile, files(tree.newReader()));
    }

    /** Whether Maven would find nothing to compile. This looks at the disk, and not at what has been cached. */
    boolean isCompiled(JavaSettings settings) {
        return MavenModule.find(effective(settings), files(new SourceTree(tree.roots()).newReader()))
                .map(MavenModule::hasTargetClasses)
                .orElse(true);
    }

    ClasspathSnapshot snapshot(JavaSettings settings, Answer answer, int generation, TrackedReader reader) {
        return snapshot(request(settings, answer, generation), reader);
    }

    ClasspathSnapshot snapshot(Request request, TrackedReader reader) {
        snapshots.retain(Set.of(request));
        return snapshots.get(request, reader);
    }

    Optional<String> changeSince(ClasspathDigests saved, JavaSettings settings, TrackedReader reader) {
        Answer answer = answer(settings, reader).orElse(Answer.NONE);
        return changes.get(new Comparison(saved, request(settings, answer, 0)), reader);
    }

    Optional<Problem> outdatedClassesNote(JavaSettings settings, TrackedReader reader) {
        if (effective(settings).project().isEmpty()) {
            return Optional.empty();
        }
        return answer(settings, reader).flatMap(answer -> notes.get(request(settings, answer, 0), reader));
    }

    /** The folders in which another Maven may be building the classpath. */
    List<Path> projectFolders(JavaSettings settings) {
        ProjectReader files = files(tree.newReader());
        List<Path> folders = new ArrayList<>(files.projectFolders());
        MavenModule.find(settings, files).ifPresent(module -> folders.add(FileNames.parent(module.pom())));
        return folders;
    }

    private Request request(JavaSettings settings, Answer answer, int generation) {
        List<Path> project = options.callerEntries().isEmpty() ? answer.project() : options.callerEntries();
        return new Request(effective(settings), project, answer.dependencies(), generation);
    }

    /** The caller's entries take the place of the project. */
    private JavaSettings effective(JavaSettings settings) {
        return options.callerEntries().isEmpty() ? settings : settings.withoutProject();
    }

    private ProjectReader files(TrackedReader reader) {
        return new ProjectReader(reader, options.untrusted());
    }
}

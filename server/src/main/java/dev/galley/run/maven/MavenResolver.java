package dev.galley.run.maven;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.maven.AnswerCache.Answer;
import dev.galley.run.model.JavaSettings;
import dev.galley.support.FileNames;
import dev.galley.support.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/**
 * Turns the {@code project} and {@code dependencies} settings into jars and folders. Each of the two costs one Maven
 * run, whose answer is remembered until a build file changes. Failures are not remembered. Any thread may call.
 */
public final class MavenResolver {
    private static final Duration MAX_SILENCE = Duration.ofMinutes(2);
    private static final Answer NOTHING = new Answer(List.of(), List.of(), List.of(), "");

    private final Path bookRoot;
    private final Map<String, String> environment;
    private final Duration maxSilence;
    private final AnswerCache cache;
    private final ReentrantLock running = new ReentrantLock();

    public MavenResolver(Path bookRoot, Map<String, String> environment) {
        this(bookRoot, environment, MAX_SILENCE);
    }

    MavenResolver(Path bookRoot, Map<String, String> environment, Duration maxSilence) {
        this.bookRoot = bookRoot;
        this.environment = environment;
        this.maxSilence = maxSilence;
        this.cache = new AnswerCache(environment);
    }

    /** Maven's last answer, if it still holds. This starts no program and parses no pom. */
    public Optional<Resolution> remembered(JavaSettings settings) {
        return rememberedProject(settings)
                .flatMap(project -> rememberedDependencies(settings).map(jars -> resolution(project, jars)));
    }

    /** Runs Maven for whatever is not remembered, one run at a time. An interrupt kills Maven. */
    public Resolution resolve(JavaSettings settings) throws MavenException, InterruptedException {
        return resolve(settings, false);
    }

    /**
     * As {@link #resolve(JavaSettings)}, but Maven runs for the project even if it has answered. That run brings
     * the classes up to date, or only the resources of a lone module if {@code sources} is set.
     */
    public Resolution compile(JavaSettings settings) throws MavenException, InterruptedException {
        return resolve(settings, !settings.project().isEmpty());
    }

    private Resolution resolve(JavaSettings settings, boolean recompile) throws MavenException, InterruptedException {
        running.lockInterruptibly();
        try {
            Answer project = recompile ? null : rememberedProject(settings).orElse(null);
            Answer dependencies = rememberedDependencies(settings).orElse(null);
            return resolution(
                    project == null ? resolveProject(settings, recompile) : project,
                    dependencies == null ? resolveDependencies(settings) : dependencies);
        } finally {
            running.unlock();
        }
    }

    private static Resolution resolution(Answer project, Answer dependencies) {
        return new Resolution(
                project.entries(), dependencies.entries(), union(project.buildFiles(), dependencies.buildFiles()));
    }

    private Optional<Answer> rememberedProject(JavaSettings settings) {
        return settings.project().isEmpty()
                ? Optional.of(NOTHING)
                : cache.current(question(pomFile(settings).toString()));
    }

    private Optional<Answer> rememberedDependencies(JavaSettings settings) {
        return settings.dependencies().isEmpty() ? Optional.of(NOTHING) : cache.current(dependenciesQuestion(settings));
    }

    private Answer resolveProject(JavaSettings settings, boolean recompile)
            throws MavenException, InterruptedException {
        Path pom = pomFile(settings);
        ProjectLayout project = new ProjectLayout(pom);
        MavenLauncher maven = new MavenLauncher(project.folders(), environment, maxSilence);
        List<Path> buildFiles = union(project.pomFiles(), maven.configFiles());
        String digest = AnswerCache.digestOf(buildFiles);
        try (ClasspathQuery query = new ClasspathQuery(maven)) {
            checkUsable(project.module(), settings);
            List<Path> entries = query.ofProject(project, !settings.sources().isEmpty(), recompile);
            Answer answer = new Answer(entries, jars(entries), buildFiles, digest);
            cache.put(question(pom.toString()), answer);
            return answer;
        } catch (QueryFailedException | IOException e) {
            String what = "cannot use " + name(pom) + " of galley.run.java.project";
            String hint = "for Maven's whole output, run mvn test-compile on "
                    + name(project.root().file());
            throw failure(settings, "project", what, e, hint, buildFiles);
        }
    }

    private Answer resolveDependencies(JavaSettings settings) throws MavenException, InterruptedException {
        List<Path> folders = settings.project().isEmpty()
                ? MavenLauncher.foldersAround(bookRoot)
                : new ProjectLayout(pomFile(settings)).folders();
        MavenLauncher maven = new MavenLauncher(folders, environment, maxSilence);
        String digest = AnswerCache.digestOf(maven.configFiles());
        try (ClasspathQuery query = new ClasspathQuery(maven)) {
            List<Path> entries = query.ofDependencies(settings.dependencies().stream()
                    .map(text -> Coordinates.parse(text).orElseThrow())
                    .toList());
            Answer answer = new Answer(entries, jars(entries), maven.configFiles(), digest);
            cache.put(dependenciesQuestion(settings), answer);
            return answer;
        } catch (QueryFailedException | IOException e) {
            String hint = "check the coordinates, and the repositories in Maven's settings.xml";
            throw failure(
                    settings,
                    "dependencies",
                    "cannot resolve galley.run.java.dependencies",
                    e,
                    hint,
                    maven.configFiles());
        }
    }

    private void checkUsable(Pom module, JavaSettings settings) throws QueryFailedException {
        if (!Files.isRegularFile(module.file())) {
            boolean isGradle = Stream.of("build.gradle", "build.gradle.kts")
                    .anyMatch(name -> Files.exists(module.folder().resolve(name)));
            throw new QueryFailedException(
                    "no such file", isGradle ? JavaSettings.GRADLE_HINT : "the path starts from the book's folder");
        }
        List<Pom.Module> modules = module.modules();
        if (!module.hasClasses()
                && !modules.isEmpty()
                && settings.sources().isEmpty()
                && settings.classpath().isEmpty()) {
            throw new QueryFailedException(
                    "it lists modules, and has no classes of its own",
                    "name the module that the examples use, as in project = \""
                            + name(modules.get(0).file()) + "\"");
        }
    }

    private MavenException failure(
            JavaSettings settings, String key, String what, Exception cause, String defaultHint, List<Path> files) {
        String reason = cause instanceof IOException io
                ? "cannot run Maven: " + UnreadableFileException.reason(io)
                : String.valueOf(cause.getMessage());
        String hint =
                cause instanceof QueryFailedException query && !query.hint().isEmpty() ? query.hint() : defaultHint;
        // The message may be exported with a page, so it names the project's files by their paths from the book.
        for (Path folder : MavenLauncher.foldersAround(bookRoot)) {
            if (folder.getParent() != null) {
                reason = reason.replace(folder + File.separator, folder.equals(bookRoot) ? "" : name(folder) + "/");
            }
        }
        return new MavenException(settings.failureAt(key, what + ": " + reason, hint), files);
    }

    /** Links in the folder's path are followed, because Maven compares the modules of a reactor by their real paths. */
    private Path pomFile(JavaSettings settings) {
        Path pom = Pom.locate(bookRoot, settings.project()).orElseThrow();
        try {
            return FileNames.parent(pom).toRealPath().resolve(FileNames.name(pom));
        } catch (IOException missing) {
            return pom;
        }
    }

    private String dependenciesQuestion(JavaSettings settings) {
        return question(List.of(bookRoot.toString(), settings.dependencies()));
    }

    /** {@code MAVEN_ARGS} can activate profiles, and so change the answer. */
    private String question(Object subject) {
        return Json.write(List.of(subject, environment.getOrDefault("MAVEN_ARGS", "")));
    }

    private String name(Path path) {
        return FileNames.relative(bookRoot, path);
    }

    private static List<Path> jars(List<Path> entries) {
        return entries.stream().filter(Files::isRegularFile).toList();
    }

    private static List<Path> union(List<Path> first, List<Path> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}

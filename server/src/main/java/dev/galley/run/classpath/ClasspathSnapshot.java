package dev.galley.run.classpath;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.classpath.ClasspathEntry.Kind;
import dev.galley.run.classpath.ClasspathEntry.Origin;
import dev.galley.run.model.Classpath;
import dev.galley.run.model.ClasspathDigests;
import dev.galley.run.model.ContentDigest;
import dev.galley.run.model.InputFiles;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.StepFailure;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the files of a classpath held when they were read. A setting that cannot be used adds no entries. */
final class ClasspathSnapshot {
    /** The clock that dates files advances in steps. */
    private static final long FILE_CLOCK_LAG_MILLIS = 20;

    private final List<ClasspathEntry> entries = new ArrayList<>();
    private final List<StepFailure> failures = new ArrayList<>();
    private final List<Path> paths = new ArrayList<>();
    private final Request request;
    private final LibrarySources sources;
    private final List<ClasspathEntry> used;
    private final boolean lacksBuildOutput;
    private final boolean needsMavenBuild;
    private final ClasspathDigests digests;
    private final Classpath classpath;
    private long checkedAt = System.currentTimeMillis();

    /**
     * What is to be read, besides the files that the settings name.
     *
     * @param project the entries of the Maven project or of the caller
     * @param dependencies the jars of the setting {@code dependencies}
     * @param generation rises when files have changed during a run, so that nothing that the run compiled is reused
     */
    record Request(JavaSettings settings, List<Path> project, List<Path> dependencies, int generation) {
        boolean namesSameFilesAs(Request other) {
            return equals(new Request(other.settings, other.project, other.dependencies, generation));
        }
    }

    ClasspathSnapshot(Request request, ProjectReader files, JarDigests jars) {
        this.request = request;
        JavaSettings settings = request.settings();
        readSetting(files.inBook());
        add(Origin.PROJECT, request.project(), files);
        readClasspathFile(files);
        add(Origin.DEPENDENCIES, request.dependencies(), files);
        Optional<MavenModule> module = MavenModule.find(settings, files);
        boolean lacksClasses = module.isPresent() && module.get().lacksClasses(entries);
        needsMavenBuild = lacksClasses || (module.isPresent() && module.get().lacksResources(entries));
        if (lacksClasses) {
            failures.add(settings.failureAt(
                    "project", "the classes of " + settings.project() + " are missing", "run mvn compile"));
        }
        lacksBuildOutput = !failures.isEmpty();
        sources = readSources(settings, files);
        used = entriesWithout(sources);
        digests = ClasspathParts.digestsOf(used, sources, files, jars);
        classpath = failures.isEmpty() ? toClasspath() : Classpath.failed(failures.get(0));
    }

    private void readSetting(TrackedReader reader) {
        List<Path> matches = new ArrayList<>();
        for (String glob : request.settings().classpath()) {
            try {
                matches.addAll(InputFiles.of(glob, reader.root(), reader));
            } catch (UnreadableFileException e) {
                failures.add(
                        new SettingException(request.settings(), "classpath", glob, e, "build it first").failure());
                return;
            }
        }
        // As with java -cp, lib/* means only the jars in that folder.
        matches.removeIf(match -> reader.status(match).isFile() && !ClasspathEntry.isJar(match));
        matches.forEach(match -> entries.add(ClasspathEntry.read(Origin.SETTING, match, reader)));
        paths.addAll(matches);
    }

    private void readClasspathFile(ProjectReader files) {
        String name = request.settings().classpathFile();
        try {
            if (!name.isEmpty()) {
                add(Origin.FILE, ClasspathFile.entries(request.settings(), files), files);
                paths.add(files.inBook().root().resolve(name.replace('\\', '/')).normalize());
            }
        } catch (SettingException e) {
            failures.add(e.failure());
        }
    }

    private LibrarySources readSources(JavaSettings settings, ProjectReader files) {
        try {
            return LibrarySources.read(settings, files);
        } catch (SettingException e) {
            failures.add(e.failure());
            return LibrarySources.NONE;
        }
    }

    private void add(Origin origin, List<Path> named, ProjectReader files) {
        for (Path path : named.stream().map(Path::normalize).distinct().toList()) {
            ClasspathEntry entry = ClasspathEntry.read(origin, path, files.anywhere(path));
            if (entry.kind() != Kind.JAR || ClasspathEntry.isJar(path)) {
                entries.add(entry);
                paths.add(path);
            }
        }
    }

    private Classpath toClasspath() {
        List<ClasspathEntry> present =
                used.stream().filter(entry -> entry.kind() != Kind.MISSING).toList();
        if (present.isEmpty() && sources.folders().isEmpty()) {
            return Classpath.NONE;
        }
        String entriesDigest = ContentDigest.ofAll(
                request.generation(),
                present.stream().map(ClasspathEntry::files).toList());
        return new Classpath(
                present.stream().map(ClasspathEntry::path).distinct().toList(),
                sources.folders(),
                entriesDigest,
                ContentDigest.ofAll(entriesDigest, sources.digests()),
                digests,
                null);
    }

    Request request() {
        return request;
    }

    Classpath classpath() {
        return classpath;
    }

    /** The digests of all that could be read, even if some setting cannot be used. */
    ClasspathDigests digests() {
        return digests;
    }

    LibrarySources sources() {
        return sources;
    }

    List<ClasspathEntry> entries() {
        return entries;
    }

    List<ClasspathEntry> entriesWithout(LibrarySources compiled) {
        return entries.stream().map(entry -> entry.without(compiled)).toList();
    }

    /** The entries and the classpath file, which are what a build writes. */
    List<Path> paths() {
        return paths;
    }

    /** Whether a file that a block may load is gone, or has been written since the last call. */
    synchronized boolean mayHaveChangedOnDisk() {
        long since = checkedAt;
        checkedAt = System.currentTimeMillis();
        return used.stream().anyMatch(entry -> entry.wasTouchedSince(since - FILE_CLOCK_LAG_MILLIS));
    }

    /** Whether the Maven project has sources or resources that are not in its output folder. */
    boolean needsMavenBuild() {
        return needsMavenBuild;
    }

    /** Whether a glob of {@code classpath} matches nothing, or the classpath file or the project's classes are gone. */
    boolean lacksBuildOutput() {
        return lacksBuildOutput;
    }

    /** Whether the classpath looks as it does before a build has compiled the library. */
    boolean isUnbuilt() {
        return lacksBuildOutput
                || needsMavenBuild
                || (sources.folders().isEmpty()
                        && entries.stream().anyMatch(entry -> !entry.holdsTests() && !entry.hasClasses()));
    }
}

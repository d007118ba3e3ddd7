package dev.galley.run.classpath;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.run.classpath.ClasspathEntry.Origin;
import dev.galley.run.model.JavaSettings;
import dev.galley.source.FileStatus;
import dev.galley.source.FileWalk;
import dev.galley.source.TrackedReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The module that the setting {@code project} names, as far as Maven's usual layout tells of it. */
record MavenModule(JavaSettings settings, Path pom, TrackedReader reader) {
    private static final List<String> LANGUAGES = List.of("java", "kotlin", "scala", "groovy");

    /** The module, if the settings name one. It throws if that lies outside the book's project. */
    static Optional<MavenModule> of(JavaSettings settings, ProjectReader files) throws SettingException {
        if (settings.project().isEmpty()) {
            return Optional.empty();
        }
        TrackedReader reader = files.inProject();
        try {
            Path path = reader.resolve(reader.root(), settings.project());
            FileStatus status = reader.status(path);
            if (status.kind() == FileStatus.Kind.OUT_OF_BOUNDS
                    && !files.anywhere(path).status(path).isMissing()) {
                throw new UnreadableFileException(status.reason(), reader.hint(path, reader.root()));
            }
            return Optional.of(new MavenModule(settings, status.isFolder() ? path.resolve("pom.xml") : path, reader));
        } catch (UnreadableFileException e) {
            throw new SettingException(settings, "project", settings.project(), e, "");
        }
    }

    /** The module, if the settings name one that may be read. */
    static Optional<MavenModule> find(JavaSettings settings, ProjectReader files) {
        try {
            return of(settings, files);
        } catch (SettingException e) {
            return Optional.empty();
        }
    }

    /** The path from the book to the pom. */
    String name() {
        return reader.roots().name(pom);
    }

    private Path mainFolder() {
        return pom.resolveSibling("src/main");
    }

    boolean hasTargetClasses() {
        return ClasspathEntry.read(Origin.PROJECT, pom.resolveSibling("target/classes"), reader)
                .hasClasses();
    }

    /** Whether this module, or another on its classpath, has sources that neither Maven nor Galley has compiled. */
    boolean lacksClasses(List<ClasspathEntry> entries) {
        return outputFolders(entries)
                .filter(folder -> !folder.hasClasses())
                .map(this::mainFolderOf)
                .filter(main -> settings.sources().isEmpty() || !isOwn(main))
                .anyMatch(main -> LANGUAGES.stream()
                        .anyMatch(name -> reader.status(main.resolve(name)).isFolder()));
    }

    /** Whether Maven has yet to copy some module's resources, which the classes of {@code sources} need too. */
    boolean lacksResources(List<ClasspathEntry> entries) {
        return outputFolders(entries)
                .filter(folder -> folder.kind() == ClasspathEntry.Kind.MISSING)
                .anyMatch(folder ->
                        !reader.list(mainFolderOf(folder).resolve("resources")).isEmpty());
    }

    /** A note if a Java file that Galley does not compile itself is newer than all the classes of its module. */
    Optional<Problem> outdatedClassesNote(ClasspathSnapshot snapshot) {
        Location setting = settings.locations().getOrDefault("project", new Location("", 0));
        for (ClasspathEntry classes : outputFolders(snapshot.entries()).toList()) {
            Path main = mainFolderOf(classes);
            Path sources = main.resolve("java");
            boolean galleyCompiles = isOwn(main)
                    ? !settings.sources().isEmpty()
                    : snapshot.sources().folders().contains(sources);
            Optional<Path> edited = galleyCompiles ? Optional.empty() : editedAfter(classes, sources);
            if (edited.isPresent()) {
                return Optional.of(setting.note(reader.roots().name(edited.get())
                                + " is newer than the classes that the blocks run with")
                        .withHint("run mvn compile, or add \"" + reader.roots().name(sources) + "\" to sources"));
            }
        }
        return Optional.empty();
    }

    private Optional<Path> editedAfter(ClasspathEntry classes, Path sources) {
        List<Path> classFiles = classes.files().keySet().stream()
                .filter(name -> name.endsWith(".class"))
                .map(classes.path()::resolve)
                .toList();
        long compiled =
                classFiles.stream().mapToLong(MavenModule::lastModified).max().orElse(Long.MAX_VALUE);
        Optional<Path> edited = FileWalk.all(sources, name -> name.endsWith(".java"), reader).files().stream()
                .filter(file -> !reader.stamp(file).isEmpty() && lastModified(file) > compiled)
                .findFirst();
        if (edited.isPresent()) {
            // A compilation ends the note even if it writes the same bytes.
            classFiles.forEach(reader::stamp);
        }
        return edited;
    }

    private static long lastModified(Path file) {
        return file.toFile().lastModified();
    }

    private static Stream<ClasspathEntry> outputFolders(List<ClasspathEntry> entries) {
        return entries.stream()
                .filter(entry ->
                        entry.origin() == Origin.PROJECT && !entry.holdsTests() && !ClasspathEntry.isJar(entry.path()));
    }

    /** The {@code src/main} of the nearest module above a folder of classes, or else that of this module. */
    private Path mainFolderOf(ClasspathEntry classes) {
        return Stream.iterate(classes.path(), Objects::nonNull, Path::getParent)
                .filter(folder -> reader.status(folder.resolve("pom.xml")).isFile())
                .findFirst()
                .map(folder -> folder.resolve("src/main"))
                .orElse(mainFolder());
    }

    private boolean isOwn(Path main) {
        return reader.status(main).real().equals(reader.status(mainFolder()).real());
    }
}

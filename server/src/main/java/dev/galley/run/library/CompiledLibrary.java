package dev.galley.run.library;

import dev.galley.run.library.FolderListing.StampedFile;
import dev.galley.support.FileNames;
import dev.galley.support.TempFolders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The folders of a library's classes, resources and filtered build outputs, for one classpath and set of options. */
final class CompiledLibrary implements AutoCloseable {
    private final LibraryRequest settings;
    private final Path root;
    private final List<String> dependencyStamps;
    private final Javac javac;
    private final LinkedFolder classFolder;
    private final LinkedFolder resources;
    private final List<FilteredOutput> outputs = new ArrayList<>();
    private LibraryClasses classes;
    private @Nullable Failure failure;
    private int apiVersion;

    private record FilteredOutput(Path entry, BuildOutput original, LinkedFolder copy) {}

    /** The latest compile error, which every page asks for in turn. */
    private record Failure(Map<Path, String> stamps, LibraryReply reply) {}

    /** @param root a folder that no other library has had */
    CompiledLibrary(LibraryRequest settings, Path root) throws IOException {
        this.settings = settings;
        this.root = root;
        LibraryLayout layout = settings.layout();
        layout.createFolders(root);
        dependencyStamps = stampDependencies(layout);
        javac = new Javac(settings, root);
        classFolder = new LinkedFolder(LibraryLayout.classes(root));
        resources = new LinkedFolder(LibraryLayout.resources(root));
        classes = new LibraryClasses(javac, classFolder);
        for (Path entry : layout.outputs()) {
            outputs.add(new FilteredOutput(
                    entry, new BuildOutput(entry, layout.sources()), new LinkedFolder(layout.filtered(root, entry))));
        }
    }

    boolean isUsableFor(LibraryRequest request) throws IOException {
        return settings.layout().equals(request.layout())
                && dependencyStamps.equals(stampDependencies(request.layout()))
                && settings.options().equals(request.options())
                && classFolder.isIntact()
                && resources.isIntact()
                && outputs.stream().allMatch(output -> output.copy().isIntact());
    }

    /** The build's outputs are left out, because an IDE rewrites them at each save. */
    private static List<String> stampDependencies(LibraryLayout layout) throws IOException {
        List<String> stamps = new ArrayList<>();
        for (Path entry : layout.entries()) {
            if (!layout.outputs().contains(entry)) {
                for (Path path : FolderListing.of(entry).values()) {
                    File file = path.toFile();
                    stamps.add(file + " " + file.length() + " " + file.lastModified());
                }
            }
        }
        return stamps;
    }

    /** Brings the folders up to date with the sources. */
    LibraryReply update() throws IOException {
        Map<Path, String> stamps = new HashMap<>();
        Set<String> sourceNames = new HashSet<>();
        Map<String, StampedFile> resourceFiles = new HashMap<>();
        for (Path folder : settings.layout().sources()) {
            FolderListing.stamped(FolderListing.of(folder)).forEach((name, file) -> {
                if (!name.endsWith(".java")) {
                    resourceFiles.putIfAbsent(name, file);
                    return;
                }
                sourceNames.add(name);
                // Blocks use the library through the classpath, where a module declaration has no effect.
                if (!FileNames.name(file.path()).equals("module-info.java")) {
                    stamps.put(file.path(), file.stamp());
                }
            });
        }
        resources.mirror(resourceFiles);
        for (FilteredOutput output : outputs) {
            if (output.copy().mirror(FolderListing.stamped(output.original().filesToKeep(sourceNames)))) {
                classFolder.retain(Set.of());
                classes = new LibraryClasses(javac, classFolder);
                failure = null;
                apiVersion++;
            }
        }
        return compile(stamps);
    }

    private LibraryReply compile(Map<Path, String> stamps) throws IOException {
        if (failure != null && failure.stamps().equals(stamps)) {
            return failure.reply();
        }
        try {
            if (classes.update(stamps, prebuiltTypes())) {
                apiVersion++;
            }
            return new LibraryReply.Compiled(settings.layout().classpath(root), apiVersion);
        } catch (LibraryException e) {
            failure = new Failure(stamps, e.reply());
            return e.reply();
        }
    }

    private Set<String> prebuiltTypes() {
        return outputs.stream()
                .flatMap(output -> output.copy().names().stream())
                .filter(name -> name.endsWith(".class"))
                .map(name -> FileNames.withoutExtension(name).replace('/', '.'))
                .collect(Collectors.toSet());
    }

    /** Gives a run its own copy. A build output's older version of a file, such as a list of services, is left out. */
    void linkInto(Path copy) throws IOException {
        classFolder.linkInto(LibraryLayout.classes(copy), List.of());
        resources.linkInto(LibraryLayout.resources(copy), List.of());
        for (FilteredOutput output : outputs) {
            output.copy().linkInto(settings.layout().filtered(copy, output.entry()), List.of(classFolder, resources));
        }
    }

    @Override
    public void close() throws IOException {
        javac.close();
        TempFolders.delete(root);
    }
}

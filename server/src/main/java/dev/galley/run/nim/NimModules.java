package dev.galley.run.nim;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.support.FileNames;
import dev.galley.support.Fingerprint;
import dev.galley.support.PackagedFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Galley's own Nim modules and the C file of the hooks, unpacked for the compiler.
 *
 * @param folder the folder for Nim's {@code --path}
 */
record NimModules(Path folder, Path hooks, List<Path> files) {
    private static final String HOOKS = "program_hooks.c";

    static NimModules unpack(Path target) throws IOException {
        Path folder = target.resolve("modules");
        Path hooks = Files.write(target.resolve(HOOKS), PackagedFiles.bytes("run/" + HOOKS));
        List<Path> files = new ArrayList<>(List.of(hooks));
        for (String name : packagedNames()) {
            Path file = folder.resolve(name);
            Files.createDirectories(FileNames.parent(file));
            files.add(Files.write(file, PackagedFiles.bytes("nim/" + name)));
        }
        return new NimModules(folder, hooks, List.copyOf(files));
    }

    static String digest() {
        try {
            return Fingerprint.of(packagedNames().stream()
                    .sorted()
                    .map(name -> name + "\0" + PackagedFiles.text("nim/" + name).replace("\r\n", "\n"))
                    .collect(Collectors.joining("\0"))
                    .getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The paths of the files below {@code galley/nim}, in the jar or in a folder of classes. */
    private static List<String> packagedNames() throws IOException {
        URL main = NimModules.class.getResource("/galley/nim/nimib.nim");
        if (main == null) {
            throw new IOException("galley/nim/nimib.nim is missing from the jar");
        }
        if (main.openConnection() instanceof JarURLConnection connection) {
            // A cached jar is shared with the class loader, and must not be closed.
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith("galley/nim/"))
                        .map(entry -> entry.getName().substring("galley/nim/".length()))
                        .toList();
            }
        }
        Path folder = FileNames.parent(Path.of(URI.create(main.toString())));
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> FileNames.relative(folder, file))
                    .toList();
        }
    }

    boolean isComplete() {
        return files.stream().allMatch(Files::exists);
    }

    /** Whether Galley has a module such as {@code nimib/themes}. */
    boolean has(String module) {
        return files.contains(folder.resolve(module + ".nim"));
    }
}

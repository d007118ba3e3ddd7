package dev.galley;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.testing.Await;
import dev.galley.testing.CommandResult;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked far from the checkout. Its PATH holds Java and the launcher's utilities only. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "bin/galley is a POSIX shell script")
@Tag("slow")
class ReleaseIT {
    private static final String VERSION = System.getProperty("galley.version");
    private static final String NAME = "galley-" + VERSION;
    private static final Path BUILT_JAR = Path.of(System.getProperty("galley.jar"));

    @TempDir
    static Path scratch;

    private static Path release;
    private static Path tools;

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        Process tar = new ProcessBuilder(
                        "tar",
                        "-xzf",
                        BUILT_JAR.resolveSibling(NAME + ".tar.gz").toString())
                .directory(scratch.toFile())
                .start();
        assertThat(tar.waitFor()).isZero();
        release = scratch.resolve(NAME);
        tools = Files.createDirectory(scratch.resolve("tools"));
        for (String utility :
                List.of("cksum", "locale", "ls", "mkdir", "mv", "readlink", "rm", "sed", "tail", "touch")) {
            Files.createSymbolicLink(tools.resolve(utility), LauncherIT.onPath(utility));
        }
        Files.createSymbolicLink(tools.resolve("java"), Path.of(System.getProperty("java.home"), "bin", "java"));
        Files.createSymbolicLink(tools.resolve("galley"), release.resolve("bin/galley"));
    }

    /** JUnit would warn of each link that leads out of its folder. */
    @AfterAll
    static void unlink() throws IOException {
        try (Stream<Path> links = Files.list(tools)) {
            for (Path link : links.toList()) {
                Files.delete(link);
            }
        }
    }

    @AfterEach
    void endProcesses() {
        processes.forEach(Process::destroyForcibly);
    }

    @Test
    void itMakesServesAndExportsABook() throws Exception {
        run(galley("init", "book", "--title", "Unpacked")).clean();

        Process server = start(galley("serve", "book", "--port", "0"));
        Matcher url = Pattern.compile("(http://\\S+/)\\s").matcher("");
        Await.until(() -> assertThat(
                        url.reset(Files.readString(folder.resolve("out"))).find())
                .isTrue());
        try (InputStream page =
                URI.create(url.group(1)).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8)).contains("Unpacked", "<main");
        }
        server.destroy();
        assertThat(server.waitFor(1, TimeUnit.MINUTES)).as("has ended").isTrue();

        run(galley("build", "book", "--strict")).clean();
        assertThat(folder.resolve("book/book/index.html")).content().contains("Unpacked", "<main");
    }

    @Test
    void itsSampleAndManualExportWithoutAWarning() throws Exception {
        for (String book : List.of("sample", "docs")) {
            run(galley("build", release.resolve(book).toString(), "--strict", "-d", book))
                    .clean();
            assertThat(folder.resolve(book + "/index.html")).isNotEmptyFile();
        }
    }

    @Test
    void itPrintsItsVersionAndMakesItsArchiveWhateverTheVariablesSay() throws Exception {
        ProcessBuilder galley = galley("--version");
        galley.environment()
                .putAll(Map.of(
                        "XDG_CACHE_HOME", folder.resolve("cache").toString(),
                        "GALLEY_AUTH", "team:word",
                        "GALLEY_BASE_PATH", "/draft/",
                        "GALLEY_JAVA_OPTS", "-Xlog:class+load:file=classes.log"));

        assertThat(run(galley).clean().out()).isEqualTo("galley " + VERSION + "\n");
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .filteredOn(line -> line.contains(" dev.galley.cli.Main source:"))
                .singleElement()
                .asString()
                .contains("shared objects file");
    }

    @Test
    void theZipHoldsTheSameFilesWithALauncherForWindows() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(BUILT_JAR.resolveSibling(NAME + ".zip"));
                Stream<Path> files = Files.walk(zip.getPath(NAME))) {
            assertThat(files.filter(Files::isRegularFile))
                    .contains(zip.getPath(NAME, "lib/galley.jar"), zip.getPath(NAME, "bin/galley.cmd"))
                    .allSatisfy(file -> assertThat(Files.mismatch(file, scratch.resolve(file.toString())))
                            .isEqualTo(-1));
        }
        // cmd.exe misreads labels in a batch file whose line endings are not CRLF.
        assertThat(release.resolve("bin/galley.cmd")).content().contains("\r\n").doesNotContainPattern("[^\r]\n");
    }

    @Test
    void theNoticesNameEveryJavaLibraryInTheJar() throws IOException {
        List<String> shaded = new ArrayList<>();
        try (FileSystem jar = FileSystems.newFileSystem(release.resolve("lib/galley.jar"))) {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                Path library = Path.of(entry);
                if (library.getFileName().toString().matches("(?!galley|unshaded).*\\.jar") && isIn(jar, library)) {
                    // A Maven repository has ARTIFACT/VERSION/FILE.
                    int depth = library.getNameCount();
                    shaded.add(":" + library.getName(depth - 3) + ":" + library.getName(depth - 2) + "\n");
                }
            }
        }

        assertThat(shaded).anyMatch(library -> library.startsWith(":jetty-server:"));
        assertThat(release.resolve("THIRD-PARTY.txt"))
                .content()
                .contains(shaded)
                .doesNotContain("junit");
        assertThat(release.resolve("LICENSE")).content().contains("MIT License", "The Galley authors");
        assertThat(release.resolve("licences/java/commonmark/META-INF/LICENSE.txt"))
                .isNotEmptyFile();
        assertThat(release.resolve("licences/java/jackson-core/META-INF/NOTICE"))
                .isNotEmptyFile();
    }

    @Test
    void theNoticesNameEveryPackageThatPagesMayLoad() throws IOException {
        StringBuilder notices = new StringBuilder();
        try (Stream<Path> files = Files.walk(release.resolve("licences/web"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                notices.append(Files.readString(file));
            }
        }
        JsonNode lock =
                new ObjectMapper().readTree(new File(System.getProperty("galley.checkout"), "web/package-lock.json"));

        JsonNode packages = lock.required("packages");
        Set<String> folders = new HashSet<>();
        addDependencies("", packages, folders);
        assertThat(folders)
                .contains("node_modules/mermaid", "node_modules/dompurify", "node_modules/@mathjax/src")
                .map(folder -> folder.replaceFirst(".*node_modules/", "") + " "
                        + packages.required(folder).required("version").asText())
                .filteredOn(name -> notices.indexOf(name) < 0)
                .isEmpty();
        assertThat(notices).contains("mhchemparser ");
    }

    /** Of MathJax's dependencies, pages load only mhchemparser. The others serve its speech, menu and default font. */
    private static void addDependencies(String folder, JsonNode packages, Set<String> found) {
        packages.required(folder).path("dependencies").fieldNames().forEachRemaining(name -> {
            String nested = folder + "/node_modules/" + name;
            String installed = packages.has(nested) ? nested : "node_modules/" + name;
            if (!name.startsWith("@types/") && found.add(installed) && !name.equals("@mathjax/src")) {
                addDependencies(installed, packages, found);
            }
        });
    }

    private static boolean isIn(FileSystem jar, Path library) throws IOException {
        try (FileSystem classes = FileSystems.newFileSystem(library);
                Stream<Path> files = Files.walk(classes.getPath("/"))) {
            return files.map(Path::toString)
                    .anyMatch(name -> name.endsWith(".class") && Files.exists(jar.getPath(name)));
        }
    }

    private ProcessBuilder galley(String... args) {
        List<String> command = new ArrayList<>(List.of(tools.resolve("galley").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().clear();
        builder.environment().put("PATH", tools.toString());
        return builder;
    }

    private Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    private CommandResult run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = start(builder);
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("has ended").isTrue();
        return new CommandResult(
                process.exitValue(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }
}

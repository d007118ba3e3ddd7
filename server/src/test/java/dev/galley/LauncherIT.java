package dev.galley;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Await;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs copies of the launchers in a scratch checkout and a scratch installation. PATH holds the system's utilities, and
 * scripts that stand in for the build tools and, except where a test names the real one, for Java.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX shell script")
@Tag("slow")
class LauncherIT {
    private static final List<String> UTILITIES = List.of(
            "cksum", "find", "ln", "locale", "ls", "mkdir", "mv", "readlink", "rm", "sed", "sleep", "tail", "touch");

    private static final String JAVA = """
            case "$*" in
                -version) echo 'openjdk version "17.0.2" 2022-01-18' >&2 ;;
                *warm-up)
                    echo warm-up >>"$CALLS"
                    echo noise
                    for arg; do case $arg in -XX:ArchiveClassesAtExit=*) echo classes >"${arg#*=}" ;; esac; done
                    exit "${WARM_UP_STATUS:-0}" ;;
                *) printf '%s\\n' "pid=$$" "cwd=$(pwd -P)" "$@"; exit "${JAVA_STATUS:-0}" ;;
            esac
            """;

    private static final String MAVEN = """
            case "$*" in *--version) echo 'Apache Maven 3.8.7'; exit ;; esac
            echo build >>"$CALLS"
            echo "mvn $*"
            for arg; do case $arg in -Dgalley.jarName=*) echo built >"server/target/${arg#*=}" ;; esac; done
            while [ -e "$CALLS.pause" ]; do sleep 0.05; done
            exit "${MAVEN_STATUS:-0}"
            """;

    private final Map<String, String> environment = new HashMap<>();
    private final List<Process> processes = new ArrayList<>();
    private Path scratch;
    private Path checkout;
    private Path launcher;
    private Path jar;
    private Path bin;

    private record LaunchResult(int status, String out, String err) {}

    private record Launch(Process process, Path out, Path err) {
        LaunchResult finish() throws IOException, InterruptedException {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("has ended").isTrue();
            return new LaunchResult(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    @BeforeEach
    void layOutCheckout(@TempDir Path temp) throws IOException {
        scratch = temp.toRealPath();
        checkout = scratch.resolve("my checkout");
        for (String file : List.of("pom.xml", "server/pom.xml", "server/src/main/java/A.java", "web/src/a.ts")) {
            write(checkout.resolve(file), "");
        }
        launcher = copy("galley", checkout.resolve("galley"));
        copy("release/lib/launch.sh", checkout.resolve("release/lib/launch.sh"));
        try (Stream<Path> sources = Files.walk(checkout)) {
            for (Path source : sources.toList()) {
                age(source, Duration.ofHours(2));
            }
        }
        jar = age(write(checkout.resolve("server/target/galley.jar"), "old"), Duration.ofHours(1));

        bin = Files.createDirectory(scratch.resolve("my tools"));
        for (String utility : UTILITIES) {
            tool(utility, "exec '" + onPath(utility) + "' \"$@\"");
        }
        tool("java", JAVA);
        tool("mvn", MAVEN);
        tool("javac", "");
        tool("npm", "");
        tool("node", "echo v20.1.0");
        environment.put("PATH", bin.toString());
        environment.put("CALLS", write(scratch.resolve("calls"), "").toString());
    }

    @AfterEach
    void endProcesses() {
        for (Process process : processes) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    @Test
    void theRealJarExportsNonAsciiNamesUnderTheCLocaleQuietlyAndFromItsArchive() throws Exception {
        Files.delete(jar);
        Files.copy(Path.of(System.getProperty("galley.jar")), jar);
        // Java 17 archives no class of a jar whose path has a space.
        Path plainLauncher = Files.move(checkout, scratch.resolve("checkout")).resolve("galley");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("LANG", "C");
        environment.put("GALLEY_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
        // The shell handles the name, since this JVM's own locale may not be able to.
        Path script = write(scratch.resolve("export.sh"), """
                mkdir notes && echo '# Menu' >notes/café.md && "$1" build notes -d site && [ -s site/café.html ]
                """);

        LaunchResult result =
                start("/bin/sh", script.toString(), plainLauncher.toString()).finish();

        assertThat(result.status()).as(result.toString()).isZero();
        assertThat(result.out() + result.err()).doesNotContain("[warning]", "[error]", "WARNING", "VM warning");
        assertThat(Files.readAllLines(scratch.resolve("classes.log"), UTF_8))
                .filteredOn(line -> line.contains(" dev.galley.cli.Main source:"))
                .singleElement()
                .asString()
                .contains("shared objects file");
    }

    @Test
    void itExecsJavaWithTheSameArgumentsFolderAndStatus() throws Exception {
        environment.put("JAVA_STATUS", "1");
        Launch launch = start(launcher.toString(), "serve", "my book", "*", "");
        LaunchResult result = launch.finish();

        assertThat(result.out().lines())
                .startsWith("pid=" + launch.process().pid(), "cwd=" + scratch)
                .contains("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
                .endsWith("-jar", jar.toString(), "serve", "my book", "*", "");
        assertThat(result.status()).isOne();
        assertThat(result.err()).isEmpty();
    }

    @Test
    void itFindsItsCheckoutThroughAChainOfSymlinks() throws Exception {
        Path relative = Files.createSymbolicLink(bin.resolve("g"), Path.of("../my checkout/galley"));
        Files.createSymbolicLink(scratch.resolve("link"), relative);

        assertThat(start("/bin/sh", "link").finish().out().lines()).endsWith("-jar", jar.toString());
    }

    @Test
    void javaOptionsAreSplitButNotExpandedAndMayChooseTheCollector() throws Exception {
        environment.put("GALLEY_JAVA_OPTS", "-Xmx1g  -XX:+UseG1GC *");

        assertThat(run().out().lines())
                .endsWith("-Xmx1g", "-XX:+UseG1GC", "*", "-jar", jar.toString())
                .doesNotContain("-XX:+UseSerialGC");
    }

    @Test
    void aCurrentJarNeedsNoBuildTools() throws Exception {
        Files.delete(bin.resolve("mvn"));
        Files.delete(bin.resolve("node"));
        write(checkout.resolve("web/node_modules/a.js"), "");
        write(checkout.resolve("web/target/a.js"), "");
        write(checkout.resolve("server/src/test/ATest.java"), "");

        assertThat(run().status()).isZero();
    }

    @Test
    void aMissingJarIsBuiltOnceWithTheOutputOnStandardError() throws Exception {
        Files.delete(jar);

        LaunchResult first = run();
        run();

        assertThat(first.err()).contains("mvn -q -Dmaven.test.skip=true -DjarOnly");
        assertThat(first.out()).startsWith("pid=");
        assertThat(jar).hasContent("built");
        assertThat(calls()).containsExactly("build", "warm-up");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "server/pom.xml", "server/src/main/java/A.java", "web/src/a.ts"})
    void anEditedSourceIsBuilt(String source) throws Exception {
        write(checkout.resolve(source), "edited");

        assertThat(run().status()).isZero();
        assertThat(jar).hasContent("built");
    }

    @Test
    void aDeletedSourceIsBuilt() throws Exception {
        Files.delete(checkout.resolve("web/src/a.ts"));

        assertThat(run().status()).isZero();
        assertThat(jar).hasContent("built");
    }

    @Test
    void aFailedBuildLeavesTheOldJarAndNothingElse() throws Exception {
        write(checkout.resolve("pom.xml"), "edited");
        environment.put("MAVEN_STATUS", "1");

        assertFails("the build failed");
        assertThat(jar).hasContent("old");
        assertThat(jar.getParent().toFile().list()).containsExactly("galley.jar");
    }

    @Test
    void twoLaunchersAtOnceBuildOnce() throws Exception {
        Files.delete(jar);
        Path pause = write(scratch.resolve("calls.pause"), "");
        Launch first = start(launcher.toString());
        Await.until(() -> assertThat(calls()).contains("build"));
        Launch second = start(launcher.toString());
        Await.until(() -> assertThat(second.err()).content().contains("waiting"));
        assertThat(jar).doesNotExist();

        Files.delete(pause);

        assertThat(first.finish().status()).isZero();
        assertThat(second.finish().status()).isZero();
        assertThat(calls()).containsOnlyOnce("build");
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Launch ended = start("/bin/sh", "-c", "exit");
        ended.finish();
        Files.createSymbolicLink(
                jar.resolveSibling("build.lock"),
                Path.of(Long.toString(ended.process().pid())));
        Files.delete(jar);

        assertThat(run().status()).isZero();
        assertThat(jar).hasContent("built");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "javac", "mvn", "node", "npm"})
    void aMissingToolIsNamed(String tool) throws Exception {
        Files.delete(jar);
        Files.delete(bin.resolve(tool));

        assertFails("cannot find " + tool + ": install");
    }

    @ParameterizedTest
    @CsvSource({
        "java, java version \"1.8.0_402\", Java 1.8.0_402",
        "java, openjdk version \"11.0.2\" 2019-01-15, Java 11.0.2",
        "node, v18.19.0, Node 18.19.0",
        "mvn, Apache Maven 3.6.0 (97c98ec), Maven 3.6.0"
    })
    void anOldToolIsNamed(String tool, String prints, String name) throws Exception {
        Files.delete(jar);
        tool(tool, "echo '" + prints + "'");

        assertFails(name + " is too old");
    }

    @Test
    void aJavaHomeWithoutJavaIsNamed() throws Exception {
        environment.put("JAVA_HOME", scratch.toString());

        assertFails("JAVA_HOME");
    }

    @Test
    void theArchiveIsMadeOnceForEachJarAndJava() throws Exception {
        Path first = archiveOf(run());
        assertThat(archiveOf(run())).isEqualTo(first).hasContent("classes");
        assertThat(calls()).hasSize(1);

        write(jar, "a newer jar");
        assertThat(archiveOf(run())).hasContent("classes");
        assertThat(first).doesNotExist();
        assertThat(calls()).hasSize(2);

        tool("java", JAVA + "# a newer Java");
        assertThat(archiveOf(run())).hasContent("classes");
        assertThat(calls()).hasSize(3);
    }

    @Test
    void aFailedWarmUpIsNeitherUsedNorShownNorRepeated() throws Exception {
        environment.put("WARM_UP_STATUS", "1");

        assertRunsWithoutArchive();
        assertRunsWithoutArchive();
        assertThat(calls()).containsExactly("warm-up");
    }

    @Test
    void itRunsWithoutACacheThatCannotBeWritten() throws Exception {
        // Permissions would not stop root.
        write(jar.resolveSibling("class-data"), "not a folder");

        assertRunsWithoutArchive();
        assertThat(calls()).isEmpty();
    }

    @Test
    void anInstallationKeepsItsArchiveInTheUsersCacheApartFromAnothers() throws Exception {
        environment.put("HOME", scratch.resolve("home").toString());
        Path installed = install("one place");
        Path first = archiveOf(run());
        install("another place");
        Path second = archiveOf(run());
        launcher = Files.createSymbolicLink(scratch.resolve("link"), installed.resolve("bin/galley"));

        assertThat(archiveOf(run())).isEqualTo(first).isNotEqualTo(second).startsWith(scratch.resolve("home/.cache"));
        assertThat(calls()).hasSize(2);
        environment.put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
        assertThat(archiveOf(run())).startsWith(scratch.resolve("cache"));
    }

    @Test
    void anUpgradeWithTheSameSizeAndTimeGetsANewArchive() throws Exception {
        environment.put("HOME", scratch.toString());
        Path installedJar = install("galley").resolve("lib/galley.jar");
        FileTime time = Files.getLastModifiedTime(installedJar);
        Path old = archiveOf(run());

        Files.setLastModifiedTime(write(installedJar, "v2"), time);

        assertThat(archiveOf(run())).hasContent("classes");
        assertThat(old).doesNotExist();
    }

    @Test
    void anInstallationRunsWithNoHomeOrOneThatCannotBeWritten() throws Exception {
        install("galley");
        assertRunsWithoutArchive();

        environment.put("HOME", write(scratch.resolve("home"), "not a folder").toString());
        assertRunsWithoutArchive();
        assertThat(calls()).isEmpty();
    }

    @Test
    void anInstallationNamesAnOldJava() throws Exception {
        install("galley");
        tool("java", "echo 'openjdk version \"11.0.2\"'");
        assertFails("Java 11.0.2 is too old");

        environment.put("HOME", scratch.toString());
        assertFails("Java 11.0.2 is too old");
    }

    @Test
    void aPackagersArchiveIsUsedAsItIs() throws Exception {
        environment.put("HOME", scratch.toString());
        Path shipped = write(install("galley").resolve("lib/galley.jsa"), "shipped");

        assertThat(archiveOf(run())).isEqualTo(shipped);
        assertThat(calls()).isEmpty();
    }

    /** Installs a release in a temporary folder. From then on, {@link #run} starts that release's launcher. */
    private Path install(String name) throws IOException {
        Path folder = scratch.resolve(name);
        launcher = copy("release/bin/galley", folder.resolve("bin/galley"));
        copy("release/lib/launch.sh", folder.resolve("lib/launch.sh"));
        write(folder.resolve("lib/galley.jar"), "v1");
        return folder;
    }

    private static Path copy(String source, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        return Files.copy(Path.of(System.getProperty("galley.checkout"), source), to, COPY_ATTRIBUTES);
    }

    private void assertRunsWithoutArchive() throws Exception {
        LaunchResult result = run();
        assertThat(result.out()).startsWith("pid=").doesNotContain("SharedArchiveFile");
        assertThat(result.err()).isEmpty();
    }

    private void assertFails(String message) throws Exception {
        LaunchResult result = run();
        assertThat(result.err()).contains("galley: error: ", message);
        assertThat(result.out()).isEmpty();
        assertThat(result.status()).isEqualTo(2);
    }

    private LaunchResult run() throws IOException, InterruptedException {
        return start(launcher.toString()).finish();
    }

    private Launch start(String... command) throws IOException {
        Path out = scratch.resolve(processes.size() + ".out");
        Path err = scratch.resolve(processes.size() + ".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        processes.add(process);
        return new Launch(process, out, err);
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(scratch.resolve("calls"));
    }

    private void tool(String name, String script) throws IOException {
        Path file = write(bin.resolve(name), "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static Path archiveOf(LaunchResult result) {
        String option = "-XX:SharedArchiveFile=";
        return result.out()
                .lines()
                .filter(line -> line.startsWith(option))
                .map(line -> Path.of(line.substring(option.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no archive in " + result));
    }

    static Path onPath(String utility) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, utility))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError(utility + " is not on PATH"));
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static Path age(Path file, Duration age) throws IOException {
        return Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(age)));
    }
}

package dev.galley.run.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.support.FileNames;
import dev.galley.support.TempFolders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** One run of Maven that finds a classpath. Maven writes its answers into a temporary folder. */
final class ClasspathQuery implements AutoCloseable {
    static final String DEPENDENCY_PLUGIN = "maven-dependency-plugin";
    private static final String DEPENDENCY_PLUGIN_VERSION = "3.8.1";
    private static final String SKIP_TESTS = "-Dmaven.test.skip=true";
    private static final String HELP_PLUGIN = "maven-help-plugin";
    private static final String HELP_PLUGIN_VERSION = "3.5.1";

    /** The compiler plugin's parameter for the test classpath, under its name since version 3.6 or its name before. */
    private static final Pattern LOGGED_CLASSPATH =
            Pattern.compile("\\(f\\) (?:testPath|classpathElements) = \\[(.*)]");

    private static final String GENERATED_POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>galley</groupId><artifactId>book</artifactId><version>0</version><packaging>pom</packaging>
              <dependencies>%s</dependencies>
            </project>
            """;

    private final MavenLauncher maven;
    private final Path scratch;

    ClasspathQuery(MavenLauncher maven) throws IOException {
        this.maven = maven;
        this.scratch = Files.createTempDirectory("galley-maven-");
    }

    /** The jars of the artifacts and of their run-time dependencies. */
    List<Path> ofDependencies(List<Coordinates> artifacts)
            throws QueryFailedException, IOException, InterruptedException {
        String xml = artifacts.stream().map(Coordinates::toXml).collect(Collectors.joining());
        Path pom = Files.writeString(scratch.resolve("pom.xml"), GENERATED_POM.formatted(xml));
        return dependencies(pom, List.of(), List.of());
    }

    /**
     * The module's folder of test classes, its folder of classes, and then its dependencies of every scope.
     *
     * @param hasSources whether Galley compiles the module's sources itself
     * @param recompile whether Maven compiles a module that has classes already
     */
    List<Path> ofProject(ProjectLayout project, boolean hasSources, boolean recompile)
            throws QueryFailedException, IOException, InterruptedException {
        Pom module = project.module();
        List<String> arguments = new ArrayList<>(buildArguments(project, hasSources, recompile));
        Path pom = (project.siblings().isEmpty() ? module : project.root()).file();
        if (project.lineage().stream().anyMatch(Pom::configuresClasspathGoal)) {
            return fromDebugLog(pom, arguments);
        }
        Path effectivePom = scratch.resolve("effective-pom.xml");
        if (project.hasParentInRepository() || project.lineage().stream().anyMatch(Pom::movesOutputFolders)) {
            arguments.add(plugin(HELP_PLUGIN, HELP_PLUGIN_VERSION, project.lineage()) + ":effective-pom");
            arguments.add("-Doutput=" + effectivePom);
        }

        List<Path> dependencies = dependencies(pom, arguments, project.lineage());
        Pom effective = Pom.read(effectivePom);
        return Stream.concat(
                        Stream.of(
                                outputFolder(effective, "testOutputDirectory", module, "target/test-classes"),
                                outputFolder(effective, "outputDirectory", module, "target/classes")),
                        dependencies.stream())
                .toList();
    }

    /**
     * The modules to build, and how far. Tests are never compiled.
     * Maven gives a sibling's folder only in a run that passes the phase that fills it, so with siblings the run goes through
     * {@code test-compile}, and properties skip the compilers.
     */
    private static List<String> buildArguments(ProjectLayout project, boolean hasSources, boolean recompile) {
        Pom module = project.module();
        if (project.siblings().isEmpty()) {
            // Galley compiles the sources, but the classes need their resources.
            String phase = hasSources ? "process-resources" : "compile";
            return recompile || isUncompiled(module) ? List.of("--non-recursive", phase) : List.of("--non-recursive");
        }
        List<String> arguments = new ArrayList<>(List.of(
                "--projects",
                "./" + FileNames.relative(project.root().folder(), module.file()),
                "--also-make",
                "test-compile",
                SKIP_TESTS));
        project.profilesListingModule().forEach(profile -> arguments.add("-P" + profile));
        if (!recompile
                && (hasSources || !isUncompiled(module))
                && project.siblings().stream().noneMatch(ClasspathQuery::isUncompiled)) {
            arguments.add("-Dmaven.main.skip=true");
        }
        return arguments;
    }

    /** A module with another output folder counts as uncompiled, because only Maven knows where that folder is. */
    private static boolean isUncompiled(Pom module) {
        return module.hasClasses() && !holdsClasses(module.folder().resolve("target/classes"));
    }

    private static boolean holdsClasses(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(file -> FileNames.name(file).endsWith(".class"));
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    /** Every module of a run writes the same file. The module that was asked for needs the others, so it is last. */
    private List<Path> dependencies(Path pom, List<String> otherArguments, List<Pom> lineage)
            throws QueryFailedException, IOException, InterruptedException {
        Path file = scratch.resolve("classpath.txt");
        List<String> arguments = new ArrayList<>(otherArguments);
        arguments.addAll(List.of(
                plugin(DEPENDENCY_PLUGIN, DEPENDENCY_PLUGIN_VERSION, lineage) + ":build-classpath",
                "-Dmdep.outputFile=" + file,
                "-Dmdep.regenerateFile=true",
                "-Dmdep.skip=false",
                "-DoutputEncoding=UTF-8"));
        maven.run(pom, arguments, line -> {});
        if (!Files.exists(file)) {
            throw noClasspath();
        }
        return entries(text(file).strip().split(File.pathSeparator));
    }

    /**
     * A plugin's configuration in the pom beats the command line. Where that configuration rules out the
     * dependency plugin, the test classpath is read from the parameters that Maven logs for a skipped test compilation.
     */
    private List<Path> fromDebugLog(Path pom, List<String> otherArguments)
            throws QueryFailedException, IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(otherArguments);
        arguments.addAll(List.of("-X", "org.apache.maven.plugins:maven-compiler-plugin:testCompile", SKIP_TESTS));
        AtomicReference<String> last = new AtomicReference<>("");
        maven.run(
                pom,
                arguments,
                line -> LOGGED_CLASSPATH.matcher(line).results().forEach(match -> last.set(match.group(1))));
        List<Path> entries = entries(Objects.requireNonNull(last.get()).split(", (?=/|\\\\|\\w:)"));
        if (entries.size() < 2) {
            throw noClasspath();
        }
        return entries;
    }

    /** Leaves out the artifacts that hold no classes, such as poms. */
    private static List<Path> entries(String[] paths) {
        return Stream.of(paths)
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).normalize())
                .filter(entry ->
                        !Files.isRegularFile(entry) || FileNames.name(entry).matches("(?i).*\\.(jar|zip)"))
                .toList();
    }

    private static QueryFailedException noClasspath() {
        return new QueryFailedException(
                "Maven gave no classpath",
                "if a pom configures " + DEPENDENCY_PLUGIN + ", move that configuration into an <execution>");
    }

    /** Without a version, Maven takes the one that the pom gives. */
    private static String plugin(String artifactId, String defaultVersion, List<Pom> lineage) {
        boolean inPom = lineage.stream().anyMatch(pom -> pom.namesPlugin(artifactId));
        return "org.apache.maven.plugins:" + artifactId + (inPom ? "" : ":" + defaultVersion);
    }

    /** The effective pom of a reactor lists the modules in the order in which they are built. */
    private static Path outputFolder(Pom effective, String element, Pom module, String defaultFolder) {
        Element folder = effective.xml().select("project > build > " + element).last();
        return module.folder()
                .resolve(folder == null ? defaultFolder : folder.wholeText().strip())
                .normalize();
    }

    /** Old versions of the plugin write in the system's encoding. */
    private static String text(Path file) throws IOException {
        try {
            return Files.readString(file, UTF_8);
        } catch (CharacterCodingException e) {
            return Files.readString(file, Charset.forName(System.getProperty("native.encoding")));
        }
    }

    @Override
    public void close() {
        TempFolders.delete(scratch);
    }
}

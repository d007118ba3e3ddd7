package dev.galley.run.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.galley.diagnostic.Location;
import dev.galley.run.model.JavaSettings;
import dev.galley.run.model.StepFailure;
import dev.galley.support.FileNames;
import dev.galley.support.TempFolders;
import dev.galley.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenResolverTest {
    private static final Location PROJECT_LINE = new Location("book.toml", 2);
    private static final Location DEPENDENCIES_LINE = new Location("book.toml", 3);

    /** Logs its arguments, keeps the pom that it was given, and answers with one jar. */
    private static final String WRAPPER = """
            here=$(dirname "$0")
            echo "$*" >> "$here/runs"
            cp "$3" "$here/given.xml"
            for word; do
              case "$word" in -Dmdep.outputFile=*) printf %s "$here/a.jar:$here/given.xml" > "${word#*=}";; esac
            done
            """;

    private final Map<String, String> environment = new HashMap<>(System.getenv());
    private Path root;

    @BeforeEach
    void createProject(@TempDir Path temp) throws IOException {
        root = temp.toRealPath().resolve("my library");
        environment.put("XDG_CACHE_HOME", temp.resolve("cache").toString());
        write("pom.xml", pom("money", ""));
        write("mvnw", WRAPPER);
        write("a.jar", "");
    }

    private static String pom(String id, String body) {
        return "<project><modelVersion>4.0.0</modelVersion><groupId>test.galley</groupId><artifactId>" + id
                + "</artifactId><version>1</version>" + body + "</project>";
    }

    private static String child(String id, String body) {
        return pom(
                id,
                "<parent><groupId>test.galley</groupId><artifactId>all</artifactId><version>1</version></parent>"
                        + body);
    }

    private static String dependencies(String... coordinates) {
        StringBuilder xml = new StringBuilder("<dependencies>");
        for (String text : coordinates) {
            xml.append(Coordinates.parse(text).orElseThrow().toXml());
        }
        return xml + "</dependencies>";
    }

    private static JavaSettings settings(String project, List<String> dependencies, List<String> sources) {
        Map<String, Location> lines = Map.of("project", PROJECT_LINE, "dependencies", DEPENDENCIES_LINE);
        return new JavaSettings(List.of(), project, dependencies, "", sources, List.of(), List.of(), List.of(), lines);
    }

    private static JavaSettings project(String path) {
        return settings(path, List.of(), List.of());
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(FileNames.parent(root.resolve(name)));
        Files.writeString(root.resolve(name), text);
    }

    /** Each resolver stands for another start of Galley. */
    private MavenResolver resolver() {
        return new MavenResolver(root.resolve("docs"), environment);
    }

    private List<String> runs() throws IOException {
        return Files.readAllLines(root.resolve("runs"));
    }

    private StepFailure failure(MavenResolver resolver, JavaSettings settings) {
        return catchThrowableOfType(MavenException.class, () -> resolver.resolve(settings))
                .failure();
    }

    @Test
    void theAnswerIsRememberedUntilABuildFileChangesOrAJarIsGone() throws Exception {
        assertThat(resolver().remembered(project(".."))).isEmpty();
        Resolution answer = resolver().resolve(project(".."));
        assertThat(answer.projectEntries())
                .containsExactly(
                        root.resolve("target/test-classes"), root.resolve("target/classes"), root.resolve("a.jar"));
        assertThat(answer.buildFiles()).contains(root.resolve("pom.xml"), root.resolve(".mvn/maven.config"));

        write("pom.xml", pom("money", ""));
        assertThat(resolver().remembered(project("../pom.xml"))).contains(answer);
        resolver().resolve(project("../pom.xml"));
        assertThat(runs()).hasSize(1);

        for (String file : List.of("pom.xml", ".mvn/maven.config")) {
            write(file, pom("changed", ""));
            assertThat(resolver().remembered(project(".."))).isEmpty();
            resolver().resolve(project(".."));
        }
        assertThat(runs()).hasSize(3);
        Files.delete(root.resolve("a.jar"));
        assertThat(resolver().remembered(project(".."))).isEmpty();
    }

    @Test
    void aCacheThatCannotBeWrittenCostsOneRunForEachStart() throws Exception {
        environment.put("XDG_CACHE_HOME", root.resolve("a.jar").toString());
        MavenResolver resolver = resolver();
        assertThat(resolver.resolve(project(".."))).isEqualTo(resolver.resolve(project("..")));
        assertThat(runs()).hasSize(1);
    }

    @Test
    void mavenCompilesOnRequestOrWhatNothingElseProvides() throws Exception {
        resolver().resolve(settings("..", List.of(), List.of("../src/main/java")));
        resolver().compile(project(".."));
        write("target/classes/A.class", "");
        resolver().compile(project(".."));
        write("pom.xml", pom("money", "<build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId>"));
        resolver().resolve(project(".."));
        assertThat(runs())
                .satisfiesExactly(
                        run -> assertThat(run).contains(" process-resources ").doesNotContain("compile "),
                        run -> assertThat(run).contains(" compile ").containsPattern("plugin:[\\d.]+:build-classpath"),
                        run -> assertThat(run).contains(" compile "),
                        run -> assertThat(run).doesNotContain("compile ").contains("plugin:build-classpath"));
    }

    @Test
    void aModuleIsBuiltThroughItsReactorOnlyIfItUsesASibling() throws Exception {
        write("pom.xml", pom("all", """
                <packaging>pom</packaging><modules><module>core</module></modules>
                <profiles><profile><id>more</id><modules><module>app</module></modules></profile></profiles>"""));
        write("core/pom.xml", child("core", ""));
        write("app/pom.xml", child("app", dependencies("test.galley:core:1")));
        resolver().resolve(project("../core"));
        resolver().resolve(project("../app"));
        assertThat(runs())
                .satisfiesExactly(
                        run -> assertThat(run).contains("core/pom.xml --non-recursive"),
                        run -> assertThat(run).contains("library/pom.xml --projects ./app/pom.xml", "-Pmore"));
        assertThat(failure(resolver(), project("..")).hint()).endsWith("project = \"../core/pom.xml\"");

        write("core/pom.xml", child("core", dependencies("a:b:1")));
        assertThat(resolver().remembered(project("../app"))).isEmpty();
    }

    @Test
    void dependenciesGoThroughAGeneratedPomAndTheWrapperAroundTheBook() throws Exception {
        JavaSettings settings = settings("", List.of("a:b:1:linux", "c:d:pom:2"), List.of());
        Resolution answer = resolver().resolve(settings);
        assertThat(answer.projectEntries()).isEmpty();
        assertThat(answer.dependencyEntries()).containsExactly(root.resolve("a.jar"));
        assertThat(Pom.read(root.resolve("given.xml"))
                        .xml()
                        .select("dependency > *")
                        .eachText())
                .containsExactly("a", "b", "1", "jar", "linux", "c", "d", "2", "pom");
        assertThat(resolver().remembered(settings)).contains(answer);
        assertThat(resolver().remembered(settings("", List.of("a:b:2"), List.of())))
                .isEmpty();
    }

    @Test
    void aFailureQuotesMavenAtTheSettingAndIsNotRemembered() throws Exception {
        write("mvnw", """
                echo "[INFO] Scanning for projects..."
                echo "[ERROR] Failed to execute goal on project money: No a:b:1 in https://me:pw@repo.test -> [Help 1]"
                echo "[ERROR] Re-run Maven using the -X switch to enable full debug logging."
                exit 1
                """);
        StepFailure failure = failure(resolver(), project(".."));
        assertThat(failure.location()).isEqualTo(PROJECT_LINE);
        assertThat(failure.message())
                .isEqualTo(
                        "cannot use ../pom.xml of galley.run.java.project: mvnw failed: No a:b:1 in https://repo.test");
        assertThat(failure(resolver(), settings("", List.of("a:b:1"), List.of()))
                        .location())
                .isEqualTo(DEPENDENCIES_LINE);
        assertThat(resolver().remembered(project(".."))).isEmpty();

        write("mvnw", "echo JAVA_HOME is not defined >&2; exit 1");
        assertThat(failure(resolver(), project("..")).message()).endsWith("mvnw failed: JAVA_HOME is not defined");
        write("mvnw", "");
        assertThat(failure(resolver(), project("..")).message()).endsWith("Maven gave no classpath");
    }

    @Test
    void aMissingPomOrMavenIsExplained() throws Exception {
        write("other/build.gradle", "");
        assertThat(failure(resolver(), project("../pom.xlm")).message()).endsWith("no such file");
        assertThat(failure(resolver(), project("../other")).hint()).contains("classpath-file");
        Files.delete(root.resolve("mvnw"));
        environment.put("PATH", root.toString());
        assertThat(failure(resolver(), project("..")).message()).contains("there is no mvn on the PATH");
    }

    @Test
    void mavenIsKilledWhenItHangsOrTheCallerIsInterrupted() throws Exception {
        write("mvnw", "echo $$ > pid.part; mv pid.part pid; exec sleep 600");
        FutureTask<Resolution> resolving = new FutureTask<>(() -> resolver().resolve(project("..")));
        Thread caller = new Thread(resolving);
        caller.start();
        Await.until(() -> assertThat(root.resolve("pid")).exists());
        long pid = Long.parseLong(Files.readString(root.resolve("pid")).strip());
        caller.interrupt();
        assertThatThrownBy(resolving::get).hasCauseInstanceOf(InterruptedException.class);
        Await.until(() -> assertThat(ProcessHandle.of(pid)).isEmpty());

        MavenResolver impatient = new MavenResolver(root.resolve("docs"), environment, Duration.ofMillis(50));
        assertThat(failure(impatient, project("..")).message()).contains("printed nothing", "was stopped");
    }

    @Test
    @Tag("slow")
    void theRealMavenGivesTheFoldersOfAReactorThatWasNeverBuilt() throws Exception {
        Files.delete(root.resolve("mvnw"));
        environment.merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        String parent = pom("all", """
                <packaging>pom</packaging><modules><module>core</module><module>app</module></modules>
                <properties><maven.compiler.release>17</maven.compiler.release></properties>
                <build><directory>${project.basedir}/out</directory><pluginManagement><plugins>
                  <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                  <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                </plugins></pluginManagement></build>""");
        write("pom.xml", parent);
        write("core/pom.xml", child("core", dependencies("org.jspecify:jspecify:1.0.1")));
        write("core/src/main/java/Core.java", "public class Core {}");
        write("app/pom.xml", child("app", dependencies("test.galley:core:1")));
        write("app/src/main/java/App.java", "public class App extends Core {}");
        write("app/src/test/java/AppTest.java", "does not compile");

        List<Path> entries = resolver().resolve(project("../app")).projectEntries();
        assertThat(entries)
                .hasSize(4)
                .startsWith(
                        root.resolve("app/out/test-classes"),
                        root.resolve("app/out/classes"),
                        root.resolve("core/out/classes"));
        assertThat(entries.get(3)).hasFileName("jspecify-1.0.1.jar").exists();
        assertThat(root.resolve("app/out/classes/App.class")).exists();

        TempFolders.delete(root.resolve("app/out"));
        assertThat(resolver().remembered(project("../app"))).isPresent();

        write("pom.xml", parent.replace("</plugins>", """
                <plugin><artifactId>maven-dependency-plugin</artifactId>
                  <configuration><excludeTransitive>true</excludeTransitive></configuration></plugin></plugins>"""));
        assertThat(resolver().resolve(project("../app")).projectEntries()).isEqualTo(entries);
    }
}

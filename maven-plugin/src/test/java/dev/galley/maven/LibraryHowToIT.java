package dev.galley.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's how-to for a Java library with the real Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the scratch repository is made of symbolic links")
class LibraryHowToIT {
    private static final String REPORT = "target/surefire-reports/TEST-galley-docs.xml";

    @ParameterizedTest
    @DisabledIfSystemProperty(named = "jarOnly", matches = ".*")
    @CsvSource({
        "server/target/unshaded, dev/galley/Galley.java, dev/galley/Galley.html",
        "web/target/galley-web-VERSION, package.json, index.html",
        "maven-plugin/target/galley-maven-plugin-VERSION, dev/galley/maven/TestMojo.java, dev/galley/maven/TestMojo.html"
    })
    void eachArtifactToInstallHasItsSourcesAndJavadoc(String artifact, String source, String page) throws Exception {
        String name = artifact.replace("VERSION", ScratchRepository.VERSION);

        assertThat(entries(name + "-sources.jar")).contains(source).noneMatch(entry -> entry.contains("node_modules"));
        assertThat(entries(name + "-javadoc.jar")).contains("index.html", page);
    }

    @Test
    @Tag("slow")
    void installingWithSkipTestsSkipsTheIntegrationTestsToo(@TempDir Path temp) throws Exception {
        try (ScratchProject project = new ScratchProject(temp)) {
            String pom = ScratchRepository.CHECKOUT.resolve("pom.xml").toString();
            MavenRun run = project.mvn("-f", pom, "--non-recursive", "-DskipTests", "failsafe:integration-test");

            assertThat(run.passes()).contains("Tests are skipped.");
        }
    }

    @Test
    void theBuildPassesAndThenFailsAtTheMarkdownLineOfARenamedMethod(@TempDir Path temp) throws Exception {
        try (ScratchProject project = new ScratchProject(temp)) {
            HowTo howTo = new HowTo(project);

            howTo.follow("Write the library", "Write the book", "Test the examples");

            assertThat(howTo.lastRun().log()).containsOnlyOnce(":compile (default-compile)");
            assertThat(project.read(REPORT)).contains("<testcase", "usage.md").doesNotContain("<failure");

            howTo.follow("Break the example");

            assertThat(howTo.lastRun().log()).contains("on project slugs: docs/src/usage.md:6: ");
            assertThat(project.read(REPORT)).contains("<failure", "usage.md:6");
        }
    }

    @Test
    @Tag("slow")
    void everyStepDoesWhatThePageSays(@TempDir Path temp) throws Exception {
        try (ScratchProject project = new ScratchProject(temp)) {
            HowTo howTo = new HowTo(project);
            howTo.follow("Write the library", "Write the book", "Test the examples");

            howTo.follow("Preview the book", 3);
            MavenRun preview = howTo.lastRun();
            preview.awaitPage("usage.html", "creme-brulee");
            howTo.follow("Preview the book", 2);
            preview.awaitPage("usage.html", "creme_brulee");
            howTo.follow("Preview the book");
            preview.stop();
            assertThat(preview.log()).doesNotContain("SLF4J", "Javalin", "jetty", "Exception");

            howTo.follow("Break the example", "Mend the example");

            assertThat(project.read("target/galley/usage.html")).contains("slugify", "creme-brulee");
            assertThat(howTo.lastRun().log()).containsOnlyOnce(":compile (default-compile)");
            assertThat(howTo.isFinished()).isTrue();
        }
    }

    private static List<String> entries(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(ScratchRepository.CHECKOUT.resolve(jar).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}

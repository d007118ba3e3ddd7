package dev.galley.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs each goal with the real Maven, on the library of the manual's how-to. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the scratch repository is made of symbolic links")
@Tag("slow")
class GoalsIT {
    private static final String CLASS = "src/main/java/com/example/Slugs.java";
    private static final String PAGE = "docs/src/usage.md";
    private static final String REPORT = "target/surefire-reports/TEST-galley-docs.xml";

    private ScratchProject project;

    @BeforeEach
    void writeLibrary(@TempDir Path temp) throws Exception {
        project = new ScratchProject(temp);
        new HowTo(project).follow("Write the library", "Write the book");
    }

    @AfterEach
    void endMaven() throws IOException {
        project.close();
    }

    @Test
    void aGoalTypedAloneCompilesAFreshProjectAndAnEditedOne() throws Exception {
        assertThat(project.mvn("galley:test").passes()).contains("1 passed, 0 failed");

        project.replace(CLASS, "\"-\"", "\"+\"");
        assertThat(project.mvn("galley:test").fails())
                .containsPattern("\\[ERROR] docs/src/usage.md:\\d+: error: ")
                .contains("[ERROR]     -creme-brulee", "[ERROR]     +creme+brulee");
        assertThat(project.read(REPORT)).contains("<failure");

        project.replace(CLASS, "return", "retrun");
        assertThat(project.mvn("galley:test").fails()).contains("Slugs.java").doesNotContain("Tested");
        assertThat(project.path(REPORT)).doesNotExist();
    }

    @Test
    void aFailingExampleCanBeIgnoredOrSkippedAndASkipLeavesNoReport() throws Exception {
        project.replace(CLASS, " of(", " slugify(");

        assertThat(project.mvn("test", "-Dmaven.test.failure.ignore").passes())
                .contains("[ERROR] docs/src/usage.md:6: error: ");
        assertThat(project.read(REPORT)).contains("<failure");

        for (String flag : new String[] {"-DskipTests", "-Dmaven.test.skip=true", "-Dgalley.skip"}) {
            assertThat(project.mvn("test", flag).passes()).contains("The book is skipped.");
            assertThat(project.path(REPORT)).doesNotExist();
        }
    }

    @Test
    void buildAndCheckShareTheExportAndNoticeAChangedLibrary() throws Exception {
        project.replace("pom.xml", "<goal>test</goal>", "<goal>build</goal><goal>check</goal>");

        assertThat(project.mvn("verify", "-Dgalley.strict").passes())
                .containsSubsequence("Exported 1 page to target/galley.", "Checked 1 page.");
        assertThat(project.read("target/galley/usage.html")).contains("creme-brulee");
        assertThat(project.path("docs/book")).doesNotExist();

        project.replace(CLASS, " of(", " slugify(");
        assertThat(project.mvn("galley:check", "-Dgalley.strict").fails())
                .contains("on project slugs: docs/src/usage.md:3: ");
        assertThat(project.mvn("galley:build").fails()).contains("on project slugs: docs/src/usage.md:6: ");
        assertThat(project.mvn("galley:check").fails())
                .containsPattern("on project slugs: docs/src/usage.md:3: .*that of a failure");
    }

    @Test
    void aMkDocsSiteBesideThePomIsTestedBuiltAndChecked() throws Exception {
        project.replace("pom.xml", "<goal>test</goal>", "<goal>test</goal><goal>build</goal><goal>check</goal>");
        project.write("mkdocs.yml", """
                site_name: Slugs
                docs_dir: manual
                markdown_extensions: [admonition, pymdownx.superfences]
                """);
        project.write("manual/usage.md", """
                !!! example
                    ```java run
                    System.out.println(com.example.Slugs.of("Tarte Tatin"));
                    ```
                """);

        assertThat(project.mvn("verify", "-Dgalley.book=mkdocs.yml", "-Dgalley.strict")
                        .passes())
                .containsSubsequence("1 passed, 0 failed", "Exported 1 page to target/galley.", "Checked 1 page.");
        assertThat(project.read("target/galley/usage/index.html")).contains("tarte-tatin");
        assertThat(project.path("site")).doesNotExist();
    }

    @Test
    void aDeadLinkIsAWarningThatFailsTheCheck() throws Exception {
        project.write(PAGE, "# Usage\n\n[Gone](gone.md)\n");

        assertThat(project.mvn("galley:check").fails())
                .contains("[WARNING] docs/src/usage.md:3: warning: ", "on project slugs: docs/src/usage.md:3: ");
    }

    @Test
    void theServerCompilesAFreshProjectAndLeavesNoProcess() throws Exception {
        project.replace(PAGE, "brûlée", "caramel");
        MavenRun preview = project.mvn("galley:serve", "-Dgalley.port=0");

        preview.awaitPage("usage.html", "creme-caramel");
        preview.stop();
    }

    @Test
    void aModulesBookSeesItsSiblingItsTestClassesAndTheRootsFiles() throws Exception {
        splitIntoModules();
        project.write("guide/src/test/java/demo/Menu.java", """
                package demo;
                public class Menu { public static final String DISH = "Tarte Tatin"; }
                """);
        project.write("Example.java", "System.out.println(com.example.Slugs.of(demo.Menu.DISH));\n");
        project.write("guide/" + PAGE, """
                # Usage

                ```java run file=../../../Example.java
                ```

                ```text expect
                tarte-tatin
                ```
                """);

        assertThat(project.mvn("galley:test", "-T2").passes()).contains("this module has no book", "1 passed");

        project.replace("core/" + CLASS, " of(", " slugify(");
        assertThat(project.mvn("galley:test").fails()).contains("[ERROR] Example.java:1: error: ");
        assertThat(project.read("guide/" + REPORT)).contains("<failure");
    }

    @Test
    void aBookBesideTheParentPomSeesEveryModuleAndItsDependencies() throws Exception {
        splitIntoModules();
        Files.move(project.path("guide/docs"), project.path("docs"));
        // The parent's own classpath must not supply the dependency.
        String pom = project.read("pom.xml");
        String dependencies = pom.substring(pom.indexOf("<dependencies>"), pom.indexOf("<build>"));
        project.replace("pom.xml", dependencies, "");
        project.replace("core/pom.xml", "<dependencies></dependencies>", dependencies);

        assertThat(project.mvn("test", "-T2").passes()).contains("1 passed, 0 failed");

        project.replace("core/" + CLASS, " of(", " slugify(");
        assertThat(project.mvn("galley:test").fails()).contains("[ERROR] docs/src/usage.md:6: error: ");
    }

    @Test
    void aBookThatIsConfiguredMustExist() throws Exception {
        assertThat(project.mvn("galley:test", "-Dgalley.book=manual").fails()).contains("manual does not exist");
    }

    /** Makes the pom a parent, with the library in the module {@code core} and the book in {@code guide}. */
    private void splitIntoModules() throws IOException {
        project.replace("pom.xml", "<properties>", """
                <packaging>pom</packaging>
                <modules><module>core</module><module>guide</module></modules>
                <properties>""");
        String module = """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent>
                    <groupId>com.example</groupId><artifactId>slugs</artifactId><version>1.0-SNAPSHOT</version>
                  </parent>
                  <artifactId>%s</artifactId>
                  <dependencies>%s</dependencies>
                </project>
                """;
        project.write("core/pom.xml", module.formatted("core", ""));
        project.write("guide/pom.xml", module.formatted("guide", """
                <dependency>
                  <groupId>com.example</groupId><artifactId>core</artifactId><version>1.0-SNAPSHOT</version>
                  <scope>test</scope>
                </dependency>"""));
        Files.move(project.path("src"), project.path("core/src"));
        Files.move(project.path("docs"), project.path("guide/docs"));
    }
}

package dev.galley.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's how-to for a Java library with the real Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the scratch repository is made of symbolic links")
class LibraryHowToIT {
    private static final String REPORT = "target/surefire-reports/TEST-galley-docs.xml";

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
}

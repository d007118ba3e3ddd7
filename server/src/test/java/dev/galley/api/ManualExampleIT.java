package dev.galley.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.TestBook;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's example of the Java API as its reader would, with nothing but the jar on the class path. */
class ManualExampleIT {
    @Test
    void theExampleExportsABookAndGalleyPrintsNothingOfItsOwn(@TempDir Path temp) throws Exception {
        String manual = Files.readString(Path.of(System.getProperty("galley.checkout"), "docs", "src", "java-api.md"));
        TestBook project = TestBook.in(temp)
                .file("BuildDocs.java", manual.split("```java\n|```\n")[1])
                .file("docs/one.md", "# One")
                .file("docs/two.md", "# Two");

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("galley.jar"),
                        "BuildDocs.java")
                .directory(project.root().toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).isEqualTo("Exported 2 pages\n");
        assertThat(java.waitFor()).isZero();
        assertThat(project.read("docs/book/two.html")).contains("Two");
    }
}

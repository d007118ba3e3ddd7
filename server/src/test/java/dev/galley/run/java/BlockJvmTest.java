package dev.galley.run.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.run.model.JavaSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlockJvmTest {
    private static JavaSettings settings(List<String> jvmOptions, List<String> compilerOptions) {
        return new JavaSettings(
                List.of(), "", List.of(), "", List.of(), List.of(), jvmOptions, compilerOptions, Map.of());
    }

    @Test
    void aSpareJvmOutlivesAChangedClassButNoChangedJarOrOption(@TempDir Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        Path jar = Files.writeString(folder.resolve("a.jar"), "one");
        List<Path> classpath = List.of(classes, jar);
        BlockJvm withoutFolder = BlockJvm.of(JavaSettings.NONE, classpath);
        Files.createDirectory(classes);
        BlockJvm spare = BlockJvm.of(JavaSettings.NONE, classpath);
        Files.writeString(classes.resolve("A.class"), "");

        assertThat(BlockJvm.of(JavaSettings.NONE, classpath)).isEqualTo(spare).isNotEqualTo(withoutFolder);
        assertThat(BlockJvm.of(settings(List.of("-da"), List.of()), classpath)).isNotEqualTo(spare);
        Files.writeString(jar, "three");
        assertThat(BlockJvm.of(JavaSettings.NONE, classpath)).isNotEqualTo(spare);
    }

    @Test
    void theJvmGetsTheCompilerOptionsThatTheClassesNeed() {
        BlockJvm jvm = BlockJvm.of(
                settings(
                        List.of("-Xmx1g"),
                        List.of("-g", "--enable-preview", "--add-exports", "a/b=c", "--release", "17")),
                List.of());

        assertThat(jvm.options()).containsExactly("-ea", "--enable-preview", "--add-exports=a/b=c", "-Xmx1g");
        assertThat(jvm.canStartAhead()).isTrue();
    }

    @Test
    void anAgentIsFoundFromTheBookAndIsNotStartedAhead() {
        BlockJvm jvm =
                BlockJvm.of(settings(List.of("-javaagent:lib/a.jar=x", "-javaagent:/b.jar"), List.of()), List.of());

        assertThat(jvm.options()).containsExactly("-ea", "-javaagent:{book}/lib/a.jar=x", "-javaagent:/b.jar");
        assertThat(jvm.canStartAhead()).isFalse();
    }
}

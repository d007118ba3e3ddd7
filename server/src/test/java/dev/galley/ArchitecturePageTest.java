package dev.galley;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps {@code docs/src/architecture.md} in step with the code that it names. */
class ArchitecturePageTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("galley.checkout"));

    /** A class's name in backticks, which may be followed by the name of a member. Optional is the JDK's. */
    private static final Pattern CODE_NAME = Pattern.compile("`(?!Optional`)([A-Z][a-z]\\w*)(?:\\.(\\w+))?`");

    private static String page() throws IOException {
        return Files.readString(CHECKOUT.resolve("docs/src/architecture.md"));
    }

    @Test
    void everyClassAndMemberThatThePageNamesExists() throws IOException {
        Map<String, Path> sources = new HashMap<>();
        try (Stream<Path> files = Files.walk(CHECKOUT.resolve("server/src"))) {
            files.forEach(file -> sources.put(FileNames.name(file), file));
        }
        assertThat(CODE_NAME.matcher(page()).results().toList()).isNotEmpty().allSatisfy(name -> {
            Path source = sources.get(name.group(1) + ".java");
            assertThat(source).as(name.group()).isNotNull();
            if (name.group(2) != null) {
                assertThat(Files.readString(source)).as(name.group()).containsPattern(" " + name.group(2) + "(\\(| =)");
            }
        });
    }

    @Test
    void thePageNamesEveryTopLevelPackage() throws IOException {
        try (Stream<Path> entries = Files.list(CHECKOUT.resolve("server/src/main/java/dev/galley"))) {
            List<String> packages = entries.filter(Files::isDirectory)
                    .map(folder -> "`" + FileNames.name(folder) + "`")
                    .toList();
            assertThat(page()).contains(packages);
        }
    }
}

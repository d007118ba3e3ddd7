package dev.galley.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Skips a test whose language is not on this machine, except under CI, where that is a failure. */
public final class RequiredPrograms {
    private static final Map<String, String> PROGRAMS = Map.of("python", "python3", "js", "node", "c", "gcc");

    private RequiredPrograms() {}

    /** The variables by which rustup's stand-ins for rustc and rustdoc find the real programs. */
    public static Map<String, String> rustupVariables() {
        return Stream.of("HOME", "RUSTUP_HOME", "RUSTUP_TOOLCHAIN", "CARGO_HOME")
                .filter(System.getenv()::containsKey)
                .collect(Collectors.toMap(name -> name, System::getenv));
    }

    public static void require(String... languages) {
        for (String language : languages) {
            String program = PROGRAMS.getOrDefault(language, language);
            boolean found = language.equals("java")
                    || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
            assumeTrue(found || System.getenv("CI") != null, program + " is not installed");
            assertThat(found).as(program + " is installed").isTrue();
        }
    }
}

package dev.galley.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.run.Processes;
import dev.galley.testing.Await;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExternalCommandTest {
    @TempDir
    Path folder;

    private ExternalCommand command(String... words) {
        return new ExternalCommand(
                List.of(words), folder, Map.of("PATH", System.getenv("PATH"), "GALLEY_AUTH", "a:b", "A", "1"));
    }

    @Test
    void largeInputDoesNotDeadlockAndStdoutAndStderrStaySeparate() throws Exception {
        String input = "é".repeat(300_000);

        ExternalCommand.ProcessResult finished = command(
                        "sh", "-c", "cat; echo \"$A$GALLEY_AUTH $0\" >&2; exit 3", "$A; b")
                .run(input, Await.LIMIT, 1 << 20);

        assertThat(finished)
                .isEqualTo(
                        new ExternalCommand.ProcessResult(ExternalCommand.Termination.EXITED, 3, input, "1 $A; b\n"));
    }

    @Test
    void backgroundProcessesAreKilledWhenTheProgramExits() throws Exception {
        ExternalCommand.ProcessResult finished =
                command("sh", "-c", "sleep 1000 & echo $!").run("", Await.LIMIT, 100);

        assertThat(finished.succeeded()).isTrue();
        Processes.awaitGone(finished.stdout());
    }

    @Test
    void aProgramIsKilledAtTheTimeoutOrTheOutputLimit() throws Exception {
        assertThat(command("sleep", "1000").run("", Duration.ofMillis(50), 100).termination())
                .isEqualTo(ExternalCommand.Termination.TIMED_OUT);
        assertThat(command("yes").run("", Await.LIMIT, 4))
                .extracting(ExternalCommand.ProcessResult::termination, ExternalCommand.ProcessResult::stdout)
                .containsExactly(ExternalCommand.Termination.TOO_MUCH_OUTPUT, "y\ny\n");
    }

    @Test
    void aMissingProgramIsNamed() {
        assertThatThrownBy(() -> command("no-such-program").run("", Await.LIMIT, 1))
                .isInstanceOf(NoSuchFileException.class)
                .hasMessage("no-such-program");
    }

    @Test
    void aCommandIsSplitAtSpacesThatAreNeitherQuotedNorEscaped() {
        assertThat(ExternalCommand.split("my\\ tool -c \"print(\\\"$1 b\\\")\" 'a \\\" b' it\\'s C:\\bin\\x \"\""))
                .containsExactly("my tool", "-c", "print(\"$1 b\")", "a \\\" b", "it's", "C:\\bin\\x", "");
    }
}

package dev.galley.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.testing.Wait;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTest {
    @TempDir
    Path folder;

    private Command command(String... words) {
        return new Command(
                List.of(words), folder, Map.of("PATH", System.getenv("PATH"), "GALLEY_AUTH", "a:b", "A", "1"));
    }

    @Test
    void moreInputThanAPipeHoldsComesBackAndTheStreamsStayApart() throws Exception {
        String input = "é".repeat(300_000);

        Command.Finished finished = command("sh", "-c", "cat; echo \"$A$GALLEY_AUTH $0\" >&2; exit 3", "$A; b")
                .run(input, Wait.LIMIT, 1 << 20);

        assertThat(finished).isEqualTo(new Command.Finished(Command.Ending.EXITED, 3, input, "1 $A; b\n"));
    }

    @Test
    void whatAProgramLeavesRunningEndsWithIt() throws Exception {
        Command.Finished finished = command("sh", "-c", "sleep 1000 & echo $!").run("", Wait.LIMIT, 100);

        assertThat(finished.succeeded()).isTrue();
        Processes.awaitGone(finished.out());
    }

    @Test
    void aProgramIsStoppedAtEitherLimit() throws Exception {
        assertThat(command("sleep", "1000").run("", Duration.ofMillis(50), 100).ending())
                .isEqualTo(Command.Ending.TIMED_OUT);
        assertThat(command("yes").run("", Wait.LIMIT, 4))
                .extracting(Command.Finished::ending, Command.Finished::out)
                .containsExactly(Command.Ending.TOO_MUCH_OUTPUT, "y\ny\n");
    }

    @Test
    void aMissingProgramIsNamed() {
        assertThatThrownBy(() -> command("no-such-program").run("", Wait.LIMIT, 1))
                .isInstanceOf(NoSuchFileException.class)
                .hasMessage("no-such-program");
    }

    @Test
    void aCommandIsSplitAtSpacesThatAreNeitherQuotedNorEscaped() {
        assertThat(Command.split("my\\ tool -c \"print(\\\"$1 b\\\")\" 'a \\\" b' it\\'s C:\\bin\\x \"\""))
                .containsExactly("my tool", "-c", "print(\"$1 b\")", "a \\\" b", "it's", "C:\\bin\\x", "");
    }
}

package dev.galley.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** What a command printed, and its exit status. */
public record CommandResult(int status, String out, String err) {
    /** The lines of standard error. */
    public List<String> problems() {
        return err.lines().toList();
    }

    public CommandResult succeeded() {
        return exited(0);
    }

    public CommandResult exited(int expected) {
        assertThat(status).as("exit status after:%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    /** Asserts that the command succeeded without any warning. */
    public CommandResult clean() {
        assertThat(succeeded().err).isEmpty();
        return this;
    }
}

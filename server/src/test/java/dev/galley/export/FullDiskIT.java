package dev.galley.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.galley.testing.PackagedJar;
import dev.galley.testing.TestBook;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes really fail here: at a limit on the size of files, and where it can be mounted, on a full tmpfs. */
@Tag("slow")
class FullDiskIT {
    private TestBook book;

    @BeforeEach
    void create(@TempDir Path temp) {
        book = TestBook.in(temp).chapter("a.md", "# Old");
    }

    /** Runs a shell script in which {@code "$@"} is Galley. Its output goes to a pipe, which has no limit. */
    private String shell(List<String> prefix, String script) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of("sh", "-c", script, "sh"));
        ProcessBuilder builder = PackagedJar.command(book, List.of("-XX:-UsePerfData"));
        command.addAll(builder.command());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.command(command)
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        String output = String.join("\n", process.inputReader().lines().toList());
        process.waitFor();
        return output;
    }

    private void assertFailsAndChangesNothing(String args, String message) throws Exception {
        Map<String, byte[]> before = book.files("");
        assertThat(shell(List.of(), "ulimit -f 1; \"$@\" " + args + "; echo status $?"))
                .matches("galley: error: " + message + "\nstatus 2");
        assertThat(book.files("")).containsExactlyEntriesOf(before);
    }

    @Test
    void aWriteThatFailsHalfWayLosesNothing() throws Exception {
        assertFailsAndChangesNothing(
                "init --theme", "cannot write templates/.*: file too large \\(nothing was changed\\)");
        assertThat(book.path("templates")).doesNotExist();

        book.build().clean();
        book.file("src/a.md", "# New");
        assertFailsAndChangesNothing(
                "build", "cannot export .* to .*book: file too large \\(the last export is as it was\\)");

        book.file("templates/footer.html", "mine").file("templates/page.html", "mine too");
        assertFailsAndChangesNothing(
                "update --force", "cannot write templates/page.html: file too large \\(nothing was changed\\)");
    }

    @Test
    void aDumpThatCannotBeWrittenFails() throws Exception {
        assumeTrue(new File("/dev/full").exists(), "there is no /dev/full");
        assertThat(shell(List.of(), "\"$@\" dump > /dev/full; echo status $?"))
                .contains("cannot write to standard output", "status 2");
    }

    @Test
    void onAFullDiskTheExportStaysWholeAndCanBeCleaned() throws Exception {
        String mount = "mkdir -p disk && mount -t tmpfs -o size=8m none disk";
        assumeTrue(
                shell(List.of(), "unshare -rm sh -c '" + mount + "' && echo yes")
                        .equals("yes"),
                "a private tmpfs cannot be mounted here");
        book.build().clean();
        book.file("src/a.md", "# New");
        assertThat(shell(List.of("unshare", "-rm"), mount + """
                         && cp -r book disk/ || exit
                        cat /dev/zero > disk/filler 2> /dev/null
                        "$@" build -d disk/book; echo build $?
                        diff -r book disk/book && echo the same
                        "$@" init disk/new; echo init $?
                        "$@" clean -d disk/book > /dev/null; echo clean $?
                        ls -A disk
                        """)).matches("""
                        galley: error: cannot export .*: no space left on device \\(the last export is as it was\\)
                        build 2
                        the same
                        galley: error: cannot write book.toml: no space left on device \\(nothing was changed\\)
                        init 2
                        clean 0
                        filler""");
    }
}

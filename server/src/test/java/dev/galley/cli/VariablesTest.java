package dev.galley.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.cli.command.BuildCommand;
import dev.galley.cli.command.ServeCommand;
import dev.galley.cli.option.EnvironmentDefaults;
import dev.galley.cli.terminal.Terminal;
import dev.galley.testing.RunningPreview;
import dev.galley.testing.TestBook;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

class VariablesTest {
    @TempDir
    Path folder;

    @Command(name = "galley", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT)
    static final class Top {
        @Option(names = "--verbose", scope = ScopeType.INHERIT)
        boolean verbose;
    }

    @ParameterizedTest
    @CsvSource({
        "true, serve, true",
        "TRUE, build, true",
        "false, build, false",
        "true, build --no-run, true",
        "false, serve --no-run, true",
        "true, build --no-run=false, false"
    })
    void aSwitchComesFromItsVariableUnlessTheFlagIsGiven(String value, String line, boolean expected) {
        assertThat(valueOf("--no-run", parse(Map.of("GALLEY_NO_RUN", value), line)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"true, serve", "true, serve --verbose", "true, --verbose serve", "false, serve --verbose"})
    void anInheritedSwitchHasItsVariableToo(String value, String line) {
        assertThat(valueOf("--verbose", parse(Map.of("GALLEY_VERBOSE", value), line)))
                .isEqualTo(true);
    }

    @Test
    void aValueIsTakenAsItIsAndAFlagBeatsEvenABadOne() {
        CommandSpec serve = parse(Map.of("GALLEY_HOSTNAME", "a${sys:user.dir}$${b}", "GALLEY_PORT", "x"), "serve -p 7");
        assertThat(valueOf("--hostname", serve)).isEqualTo("a${sys:user.dir}$${b}");
        assertThat(valueOf("--port", serve)).isEqualTo(7);
        assertThat(valueOf("--port", parse(Map.of("GALLEY_PORT", "81"), "serve")))
                .isEqualTo(81);
        assertThat(valueOf("--port", parse(Map.of("GALLEY_PORT", ""), "serve"))).isNull();
    }

    @Test
    void aListIsSplitAndAFlagReplacesItWhole() throws Exception {
        for (String name : List.of("a", "b c", "d")) {
            Files.createDirectory(folder.resolve(name));
        }
        Map<String, String> variables = Map.of("GALLEY_ALLOW_READ", "a, b c:d,");
        assertThat(valueOf("--allow-read", parse(variables, "build")))
                .isEqualTo(List.of(Path.of("a"), Path.of("b c"), Path.of("d")));
        assertThat(valueOf("--allow-read", parse(variables, "build --allow-read x,y")))
                .isEqualTo(List.of(Path.of("x,y")));
    }

    @ParameterizedTest
    @CsvSource({
        "GALLEY_PORT, tcp://10.0.0.1:3000, must be from 0 to 65535",
        "GALLEY_PORT, 65536, must be from 0 to 65535",
        "GALLEY_NO_RUN, yes, neither true nor false",
        "GALLEY_SAFE, '', neither true nor false",
        "GALLEY_ALLOW_READ, nowhere, is not a folder"
    })
    void aBadValueNamesItsVariableButDoesNotStandInTheWayOfHelp(String name, String value, String reason) {
        assertThatThrownBy(() -> parse(Map.of(name, value), "serve"))
                .isInstanceOf(ParameterException.class)
                .hasMessageStartingWith("Invalid value for " + name + ": ")
                .hasMessageContaining(reason);
        assertThat(parse(Map.of(name, value), "serve --help").commandLine().getUsageMessage())
                .isEqualTo(parse(Map.of(), "serve --help").commandLine().getUsageMessage());
    }

    @Test
    void anOptionThatServeLacksHasNoVariable() {
        assertThat(valueOf("--strict", parse(Map.of("GALLEY_STRICT", "true"), "build")))
                .isEqualTo(false);
    }

    @Test
    void theManualNamesTheVariableOfEveryOptionOfServe() throws Exception {
        String manual = Files.readString(Path.of(System.getProperty("galley.checkout"), "docs/src/server.md"));
        assertThat(parse(Map.of(), "serve").options())
                .filteredOn(option -> !option.usageHelp() && !option.versionHelp())
                .isNotEmpty()
                .allSatisfy(option -> assertThat(manual).contains("`" + EnvironmentDefaults.nameOf(option) + "`"));
    }

    @Test
    void buildTakesItsTrustAndReadableFoldersFromVariables() {
        TestBook book = TestBook.in(folder)
                .chapter("a.md", "{{#include ../../shared/b.txt}}")
                .file("../shared/b.txt", "Included")
                .file("templates/footer.html", "<footer>Ours</footer>");
        book.build().exited(1);

        book.environment("GALLEY_ALLOW_READ", "../shared").build().succeeded();
        assertThat(book.page("a.html").text()).contains("Included", "Ours");

        book.environment("GALLEY_SAFE", "true").build().succeeded();
        assertThat(book.page("a.html").text()).contains("Included").doesNotContain("Ours");
    }

    @Test
    void serveThatIsToldToPollNeedsNoEventsAndSaysNothingOfThem() throws Exception {
        TestBook book = TestBook.in(folder).chapter("a.md", "First").environment("GALLEY_WATCHER", "poll");
        Path withoutEvents = Files.createLink(book.path("../a.md"), book.path("src/a.md"));
        try (RunningPreview served = book.serve()) {
            Files.writeString(withoutEvents, "Second");
            assertThat(served.awaitText("a.html", "Second").terminal()).doesNotContain("events");
        }
    }

    private CommandSpec parse(Map<String, String> variables, String line) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(nowhere, nowhere, folder, variables, false);
        CommandLine galley = new CommandLine(new Top())
                .addSubcommand(new ServeCommand(terminal))
                .addSubcommand(new BuildCommand(terminal));
        EnvironmentDefaults.install(galley, terminal);
        return galley.parseArgs(line.split(" ")).subcommand().commandSpec();
    }

    private static Object valueOf(String option, CommandSpec command) {
        return command.findOption(option).getValue();
    }
}

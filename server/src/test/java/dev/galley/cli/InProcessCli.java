package dev.galley.cli;

import dev.galley.cli.terminal.Terminal;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Lets tests in any package run the real command line without starting a JVM. */
public final class InProcessCli {
    private InProcessCli() {}

    public static int run(Path folder, Map<String, String> environment, Writer out, Writer err, List<String> args) {
        Terminal terminal =
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), folder, environment, false);
        terminal.setVerbose(true);
        return Main.run(terminal, args.toArray(String[]::new));
    }
}

package dev.galley.cli.terminal;

import java.io.IOException;
import java.util.List;

/** Opens the user's browser. */
public final class BrowserOpener {
    private BrowserOpener() {}

    /** Uses the program that {@code BROWSER} names, else the system's own way. Failure is a notice, not an error. */
    public static void open(String url, Terminal terminal) {
        String chosen = terminal.environment().getOrDefault("BROWSER", "");
        String system = System.getProperty("os.name", "");
        List<String> command;
        if (!chosen.isEmpty()) {
            command = List.of(chosen, url);
        } else if (system.startsWith("Windows")) {
            command = List.of("rundll32", "url.dll,FileProtocolHandler", url);
        } else {
            command = List.of(system.startsWith("Mac") ? "open" : "xdg-open", url);
        }
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            terminal.info("Could not start " + command.get(0) + "; open " + url + " yourself.");
        }
    }
}

package dev.galley.export.pdf;

import dev.galley.diagnostic.UsageException;
import dev.galley.process.ExternalCommand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds an installed Chromium, Chrome or Edge. */
public final class ChromiumLocator {
    private static final String VARIABLE = "CHROME_BIN";

    /** The headless shells come first, because they start sooner. */
    private static final List<String> PROGRAMS = List.of(
            "chromium-headless-shell",
            "chrome-headless-shell",
            "chromium",
            "chromium-browser",
            "google-chrome",
            "google-chrome-stable",
            "chrome",
            "microsoft-edge",
            "microsoft-edge-stable",
            "msedge");

    private ChromiumLocator() {}

    public static Path find(Map<String, String> environment, Path workingFolder) throws UsageException {
        String chosen = environment.getOrDefault(VARIABLE, "");
        for (String candidate : chosen.isEmpty() ? candidates(environment) : List.of(chosen)) {
            Optional<Path> found = new ExternalCommand(List.of(candidate), workingFolder, environment).findProgram();
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new UsageException(
                chosen.isEmpty()
                        ? "cannot print a PDF: found no Chromium, Chrome or Edge (install one, or set " + VARIABLE
                                + " to its path)"
                        : "cannot print a PDF: " + VARIABLE + " is " + chosen
                                + ", which is not a program (set it to the path of Chromium, Chrome or Edge)");
    }

    private static List<String> candidates(Map<String, String> environment) {
        List<String> candidates = new ArrayList<>(PROGRAMS);
        for (String name : List.of("Chromium", "Google Chrome", "Microsoft Edge")) {
            String application = "/Applications/" + name + ".app/Contents/MacOS/" + name;
            candidates.add(application);
            candidates.add(environment.getOrDefault("HOME", "") + application);
        }
        for (String variable : List.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")) {
            String folder = environment.get(variable);
            if (folder != null) {
                candidates.add(folder + "/Chromium/Application/chrome.exe");
                candidates.add(folder + "/Google/Chrome/Application/chrome.exe");
                candidates.add(folder + "/Microsoft/Edge/Application/msedge.exe");
            }
        }
        return candidates;
    }
}

package dev.galley.run.nim;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.process.ExternalCommand.Termination;
import dev.galley.support.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the way that a program has ended into an error at a line of the book. */
record RunErrors(ProgramPaths paths, BookSources sources, String stderr) {
    private static final Pattern STACK_FRAME = Pattern.compile("(?m)^(.+?)\\((\\d{1,9})\\) \\S.*$");
    private static final Pattern FATAL =
            Pattern.compile("(?m)^(?:Error: (?:unhandled exception: )?|(?=SIG[A-Z]+: |could not (?:load|import): ))");
    private static final Pattern ASSERTION = Pattern.compile("(.+?)\\((\\d{1,9}), \\d+\\) (?=`)");
    private static final Pattern MISSING_LIBRARY = Pattern.compile("could not load: (.*)");
    private static final int SIGNAL_STATUS = 128;

    /** The error of a process that Galley has ended. */
    static Problem stopped(String process, Termination reason, Duration timeLimit, Location location) {
        String limit = timeLimit.toMinutes() > 1 ? timeLimit.toMinutes() + " minutes" : Durations.describe(timeLimit);
        return location.error(
                        reason == Termination.TIMED_OUT
                                ? process + " timed out, and was stopped after " + limit
                                : process + " was stopped because it printed too much")
                .withHint("look for a loop that does not end");
    }

    /** The innermost line of the stack trace that is in the book. */
    Optional<Location> tracedLine() {
        int start = Math.max(0, stderr.lastIndexOf("Traceback (most recent call last)"));
        return STACK_FRAME
                .matcher(stderr.substring(start))
                .results()
                .flatMap(frame -> paths.locationInBook(frame.group(1), Integer.parseInt(frame.group(2))).stream())
                .reduce((outer, inner) -> inner);
    }

    Problem notSaved() {
        if (sources.find("nbInit").isEmpty() && !sources.find("initToc").isEmpty()) {
            return sources.endOfPage()
                    .error("the program ended without calling nimibookCli, so the book has no contents")
                    .withHint("end it with nimibookCli(book)");
        }
        List<Location> calls = sources.find("nbSave");
        return calls.isEmpty()
                ? sources.endOfPage()
                        .error("the program ended without calling nbSave, so it has no page")
                        .withHint("begin the page with nbInit, and end it with nbSave")
                : onlyQuit()
                        .orElse(calls.get(0))
                        .error("the program ended before it reached nbSave, so it has no page")
                        .withHint("look for a quit, or for a condition around nbSave");
    }

    /** The error of a program that has exited with a status other than 0. */
    Problem describe(int status) {
        Optional<MatchResult> fatal = FATAL.matcher(stderr).results().reduce((first, last) -> last);
        if (fatal.isPresent()) {
            return fatalError(stderr.substring(fatal.get().end()));
        }
        String lastLine = paths.message(NimErrors.lastLine(stderr));
        boolean signalled = status > SIGNAL_STATUS && status <= SIGNAL_STATUS + 31;
        Optional<Location> line = signalled ? tracedLine() : onlyQuit();
        return line.orElse(paths.wholePage())
                .error("the program "
                        + (signalled
                                ? "was ended by signal " + (status - SIGNAL_STATUS)
                                : "exited with status " + status)
                        + (lastLine.isEmpty() ? "" : ": " + lastLine))
                .withHint(signalled ? "it may have run out of memory or of stack" : "a page must end with status 0");
    }

    private Optional<Location> onlyQuit() {
        List<Location> calls = sources.find("quit");
        return calls.size() == 1 ? Optional.of(calls.get(0)) : Optional.empty();
    }

    private Problem fatalError(String report) {
        Matcher library = MISSING_LIBRARY.matcher(report);
        if (library.lookingAt()) {
            return sources.find(library.group(1)).stream()
                    .findFirst()
                    .orElse(paths.wholePage())
                    .error("the program cannot load the library " + paths.message(library.group(1)))
                    .withHint("install it; --no-run shows saved outputs");
        }
        String message = report.replaceFirst("(?s)\nAsync traceback:.*?( \\[\\w+])?\\s*$", "$1");
        Optional<Location> line = tracedLine();
        Matcher assertion = ASSERTION.matcher(message);
        if (assertion.lookingAt()) {
            line = paths.locationInBook(assertion.group(1), Integer.parseInt(assertion.group(2)))
                    .or(this::tracedLine);
            message = "assertion " + message.substring(assertion.end());
        }
        String hint = line.isEmpty()
                ? "Nim gives no line under -d:release, -d:danger or --stackTrace:off"
                : message.startsWith("cannot open") ? "a relative path starts at homeDir once nbInit has run" : "";
        return line.orElse(paths.wholePage())
                .error("the program failed: " + paths.message(message))
                .withHint(hint);
    }
}

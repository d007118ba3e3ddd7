package dev.galley.git;

import dev.galley.diagnostic.UnreadableFileException;
import dev.galley.process.ExternalCommand;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the system's git on one repository. */
public final class GitRepository {
    private static final Duration LOCAL_TIMEOUT = Duration.ofMinutes(1);
    private static final int MAX_OUTPUT_BYTES = 32 << 20;
    private static final int MAX_ERROR_LINES = 3;

    /** Git sets these variables for a hook. If a hook started Galley, they would lead git to another repository. */
    private static final Set<String> REPOSITORY_VARIABLES = Set.of(
            "GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY", "GIT_COMMON_DIR", "GIT_NAMESPACE");

    /** The exit status with which {@code rev-parse --verify}, {@code merge-base} and {@code config} find nothing. */
    private static final int NOT_FOUND_STATUS = 1;

    /**
     * The start of the general advice that git appends when it cannot reach a remote. The advice is cut from Galley's
     * message, which only shortens it: no decision depends on the match. Git has no option that turns the advice off,
     * and it exits with status 128 for every fatal error, so the text is the only way to find the advice.
     */
    private static final String REMOTE_ADVICE = "Please make sure";

    private final List<String> options;
    private final Path folder;
    private final Map<String, String> environment;

    /** @param folder git's working directory, against which a relative URL is resolved */
    static GitRepository of(List<String> options, Path folder, Map<String, String> environment) {
        Map<String, String> own = new HashMap<>(environment);
        own.keySet().removeAll(REPOSITORY_VARIABLES);
        return new GitRepository(List.of("-c", "core.hooksPath=/dev/null"), folder, own)
                .withOptions(options)
                .withVariable("GIT_TERMINAL_PROMPT", "0");
    }

    private GitRepository(List<String> options, Path folder, Map<String, String> environment) {
        this.options = options;
        this.folder = folder;
        this.environment = environment;
    }

    /**
     * The repository of a work tree. It is only read, and nothing is fetched for it. Git starts no file system monitor,
     * which the repository's configuration could name.
     */
    public static GitRepository inWorkTree(Path workTree, Map<String, String> environment) {
        return of(List.of("-c", "core.fsmonitor="), workTree, environment)
                .withVariable("GIT_ALLOW_PROTOCOL", "none")
                .withVariable("GIT_OPTIONAL_LOCKS", "0")
                .withVariable("GIT_LFS_SKIP_SMUDGE", "1");
    }

    GitRepository withOptions(List<String> more) {
        return new GitRepository(Stream.concat(options.stream(), more.stream()).toList(), folder, environment);
    }

    GitRepository withVariable(String name, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(name, value);
        return new GitRepository(options, folder, changed);
    }

    Path folder() {
        return folder;
    }

    /** The id of the commit that is checked out, or empty if the repository has no commit yet. */
    public Optional<String> head() throws GitException {
        return find("rev-parse", "--quiet", "--verify", "HEAD^{commit}");
    }

    /** The latest common ancestor of two commits, or empty if their histories are unrelated. */
    public Optional<String> mergeBase(String commit, String other) throws GitException {
        return find("merge-base", commit, other);
    }

    /** Whether the history is cut short, so that two commits may have a common ancestor that is not there. */
    public boolean isShallow() throws GitException {
        return run("rev-parse", "--is-shallow-repository").strip().equals("true");
    }

    /** Whether any of the commits has a {@code folder}, or else a file, at {@code path}, which has forward slashes. */
    public boolean anyHas(Collection<String> commits, String path, boolean folder) throws GitException {
        String request = commits.stream().map(id -> id + ":" + path + "\n").collect(Collectors.joining());
        return runWithInput(request, "cat-file", "--batch-check=%(objecttype)")
                .lines()
                .anyMatch((folder ? "tree" : "blob")::equals);
    }

    boolean allowsSymbolicLinks() throws GitException {
        return find("config", "--bool", "core.symlinks").map("true"::equals).orElse(true);
    }

    private Optional<String> find(String... arguments) throws GitException {
        ExternalCommand.ProcessResult finished = execute("", LOCAL_TIMEOUT, () -> false, List.of(arguments));
        return finished.status() == NOT_FOUND_STATUS
                ? Optional.empty()
                : Optional.of(outputOrThrow(finished).strip());
    }

    String run(String... arguments) throws GitException {
        return runWithInput("", arguments);
    }

    String runWithInput(String input, String... arguments) throws GitException {
        return outputOrThrow(execute(input, LOCAL_TIMEOUT, () -> false, List.of(arguments)));
    }

    /** Starts git with a file as its input. The caller reads the output, which may be binary and of any size. */
    Process startStreaming(Path input, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(commandLine(List.of(arguments)))
                .directory(folder.toFile())
                .redirectInput(input.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    private List<String> commandLine(List<String> arguments) {
        return Stream.of(List.of("git"), options, arguments)
                .flatMap(List::stream)
                .toList();
    }

    ExternalCommand.ProcessResult execute(
            String input, Duration timeout, BooleanSupplier isStalled, List<String> arguments) throws GitException {
        try {
            return new ExternalCommand(commandLine(arguments), folder, environment)
                    .run(input, timeout, MAX_OUTPUT_BYTES, isStalled);
        } catch (NoSuchFileException e) {
            throw new GitException("git is not installed");
        } catch (IOException e) {
            throw new GitException("git could not be started: " + UnreadableFileException.reason(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GitException("git was interrupted");
        }
    }

    static String outputOrThrow(ExternalCommand.ProcessResult finished) throws GitException {
        if (finished.succeeded()) {
            return finished.stdout();
        }
        throw new GitException(
                switch (finished.termination()) {
                    case TIMED_OUT -> "git did not answer in time";
                    case TOO_MUCH_OUTPUT -> "git's answer is over the limit of 32 MiB";
                    case EXITED -> summarize(finished.stderr());
                });
    }

    private static String summarize(String standardError) {
        return standardError
                .lines()
                .filter(line -> !line.isBlank())
                .takeWhile(line -> !line.startsWith(REMOTE_ADVICE))
                .limit(MAX_ERROR_LINES)
                .collect(Collectors.joining(" "));
    }
}
